package capacity

// Readings are the other ways to read the directive. The zero value follows its text to the letter.
type Readings struct {
	Altman       bool `json:"altman,omitempty"`        // Altman's own first coefficient, 6.56, for the printed 6.5
	DebtLow      bool `json:"debt_low,omitempty"`      // ratio 10 is better when low, like ratio 12
	NoCaps       bool `json:"no_caps,omitempty"`       // ratios 10 and 12 have no caps
	NegativeZero bool `json:"negative_zero,omitempty"` // a negative denominator scores 0, and such peers are left out
}

// Reading is one of the switches of Readings.
type Reading int

// ReadingCount is how many switches there are: range over it to visit them.
const ReadingCount Reading = 4

// ID returns the reading's name in case files.
func (r Reading) ID() string {
	return [ReadingCount]string{"altman", "debt_low", "no_caps", "negative_zero"}[r]
}

// Key returns the catalogue key of the reading's description.
func (r Reading) Key() string { return "capacity.reading." + r.ID() }

// Switch returns the field that holds a reading.
func (r *Readings) Switch(reading Reading) *bool {
	return [ReadingCount]*bool{&r.Altman, &r.DebtLow, &r.NoCaps, &r.NegativeZero}[reading]
}
