// Package agencyform is the saved case of the agent banks' method: its tables and fields as the user typed them,
// how they are read from files, and how they become the engine's input.
package agencyform

import (
	"tavan/engine/agency"
	"tavan/engine/intake"
	"tavan/engine/sheet"
)

// Form is a case. A blank setting takes its default.
type Form struct {
	Unit   sheet.Unit `json:"unit"` // of every amount
	Budget string     `json:"budget"`

	Years     sheet.Table `json:"years"`
	Record    sheet.Table `json:"record"`
	Judgments sheet.Table `json:"judgments"` // a row without a value is a question not yet answered

	System          sheet.Table `json:"system"`
	SystemBlocked   string      `json:"system_blocked,omitempty"`
	SystemDisbursed string      `json:"system_disbursed,omitempty"`

	NPLLow              string `json:"npl_low,omitempty"`
	NPLHigh             string `json:"npl_high,omitempty"`
	CapitalLow          string `json:"capital_low,omitempty"`
	CapitalHigh         string `json:"capital_high,omitempty"`
	Multiple            string `json:"multiple,omitempty"`
	DevelopmentMultiple string `json:"development_multiple,omitempty"`
	Complement          bool   `json:"complement,omitempty"`
	Redistribute        bool   `json:"redistribute,omitempty"`
	LowestFee           string `json:"lowest_fee,omitempty"`
	HighestFee          string `json:"highest_fee,omitempty"`

	Scenarios string `json:"scenarios,omitempty"`
	Seed      string `json:"seed,omitempty"`
}

// Blank returns a case with nothing entered.
func Blank() Form {
	f := Form{Unit: sheet.BillionRial}
	f.Complete()
	return f
}

// Table returns the table with the name of one of the Schemas.
func (f *Form) Table(name string) *sheet.Table {
	switch name {
	case agency.YearsField:
		return &f.Years
	case agency.RecordField:
		return &f.Record
	case agency.JudgmentsField:
		return &f.Judgments
	case agency.SystemField:
		return &f.System
	}
	panic("agencyform: no table " + name)
}

// Complete adds to each table the columns that it lacks, so that every cell can be edited.
func (f *Form) Complete() {
	for _, s := range Schemas() {
		complete(f.Table(s.Name), s)
	}
}

func complete(t *sheet.Table, s intake.Schema) {
	for _, c := range s.Columns {
		if t.Column(c.ID) < 0 {
			t.Columns = append(t.Columns, c.ID)
		}
	}
	if t.Rows == nil {
		t.Rows = [][]string{}
	}
}

// HasBanks reports whether anything stands in the table of years or in the record.
func (f *Form) HasBanks() bool {
	return len(years.Cells(f.Years).Rows())+len(record.Cells(f.Record).Rows()) > 0
}

// HasAmounts reports whether anything has been entered that is counted in the unit.
func (f *Form) HasAmounts() bool {
	return f.HasBanks() || len(system.Cells(f.System).Rows()) > 0 || sheet.Trim(f.Budget+f.SystemBlocked+f.SystemDisbursed) != ""
}
