package capacity

import "tavan/engine/figure"

// Question is a row of the directive's table 3.
type Question int

// The questions, m1 to m4. The first three are answered with their points, and the last follows from the firm's age.
const (
	Support   Question = iota // shareholder support
	Influence                 // market influence
	Stability                 // management stability
	Maturity                  // age

	// Questions is how many there are: range over it to visit them.
	Questions
)

// ID returns the name of the field that answers the question.
func (q Question) ID() string { return [Questions]string{"m1", "m2", "m3", "age"}[q] }

// Key returns the catalogue key of the question's title.
func (q Question) Key() string { return "capacity.management." + q.ID() }

// Choices returns the points that the question can earn, best first.
func (q Question) Choices() [3]int {
	return [Questions][3]int{{5, 3, 0}, {6, 3, 0}, {6, 3, 0}, {5, 3, 0}}[q]
}

// management scores table 3. An unanswered question could earn anything.
func management(in *Input) (points [Questions]Range) {
	for q := range Questions {
		switch answer := in.answer(q); {
		case !answer.Known:
			points[q].Most = float64(q.Choices()[0])
		case q == Maturity:
			points[q] = exactly(maturity(answer.Value))
		default:
			points[q] = exactly(answer.Value)
		}
	}
	return points
}

func (in *Input) answer(q Question) figure.Figure {
	if q == Maturity {
		return in.Age
	}
	return in.Answers[q]
}

func maturity(age float64) float64 {
	switch {
	case figure.Compare(age, 10) > 0:
		return 5
	case figure.Compare(age, 5) >= 0:
		return 3
	default:
		return 0
	}
}
