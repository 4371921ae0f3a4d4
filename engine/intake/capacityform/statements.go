package capacityform

import (
	"encoding/json"
	"maps"
	"reflect"
	"slices"

	"tavan/engine/capacity"
	"tavan/engine/problem"
	"tavan/engine/sheet"
)

// Statements is the investor's figures as typed, by item and then by year, latest first.
// In JSON it is an object such as {"total_assets": ["120", "100", ""]}, without the blank items.
type Statements [capacity.Items][capacity.Years]string

// MarshalJSON writes the items in the order of the statements.
func (s Statements) MarshalJSON() ([]byte, error) {
	data := []byte{'{'}
	for item := range capacity.Items {
		if s[item] == [capacity.Years]string{} {
			continue
		}
		years, err := json.Marshal(s[item])
		if err != nil {
			return nil, err
		}
		if len(data) > 1 {
			data = append(data, ',')
		}
		data = append(append(data, `"`+item.ID()+`":`...), years...)
	}
	return append(data, '}'), nil
}

// UnmarshalJSON refuses an unknown item or a fourth year, since to skip either would lose a figure in silence.
func (s *Statements) UnmarshalJSON(data []byte) error {
	var items map[string][]string
	if err := json.Unmarshal(data, &items); err != nil {
		return err
	}
	*s = Statements{}
	for _, id := range slices.Sorted(maps.Keys(items)) {
		item, known := itemByID(id)
		if !known || len(items[id]) > capacity.Years {
			return &json.UnmarshalTypeError{Value: "item", Type: reflect.TypeFor[Statements](), Field: "statements." + id}
		}
		copy(s[item][:], items[id])
	}
	return nil
}

func itemByID(id string) (capacity.Item, bool) {
	for item := range capacity.Items {
		if item.ID() == id {
			return item, true
		}
	}
	return 0, false
}

func (s *Statements) read() (years [capacity.Years]capacity.Statement, problems problem.List) {
	for item := range capacity.Items {
		for year, text := range s[item] {
			f, err := sheet.ParseNumber(text)
			if err != nil {
				problems = append(problems, problem.From(err)[0].At(capacity.StatementPlace(year, item)))
			}
			years[year][item] = f
		}
	}
	return years, problems
}

// set writes one year's figures.
func (s *Statements) set(year int, statement capacity.Statement) {
	for item, f := range statement {
		s[item][year] = ""
		if f.Known {
			s[item][year] = sheet.FormatNumber(f.Value)
		}
	}
}
