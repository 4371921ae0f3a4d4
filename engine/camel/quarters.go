package camel

import (
	"maps"
	"slices"

	"tavan/engine/sheet"
)

// Quarter is three months of a calendar's year.
type Quarter struct {
	Year, Number int
}

func quarterOf(d sheet.Date) Quarter { return Quarter{d.Year, (d.Month + 2) / 3} }

// Quarters returns the quarters in which any unit was rated, oldest first.
func (r *Result) Quarters() []Quarter {
	seen := map[Quarter]bool{}
	for i := range r.Units {
		for _, a := range r.Units[i].History {
			if q := quarterOf(a.Date); !a.Date.IsZero() && !seen[q] {
				seen[q] = true
			}
		}
	}
	return slices.SortedFunc(maps.Keys(seen), func(a, b Quarter) int { return 4*(a.Year-b.Year) + a.Number - b.Number })
}

// In returns the final ratings of a quarter's last off-site record and of its last inspection.
func (h History) In(q Quarter) (offSite, onSite Rating) {
	var byKind [OnSite + 1]Rating
	for _, a := range h {
		if quarterOf(a.Date) == q && a.Final() != Unrated {
			byKind[a.Kind] = a.Final()
		}
	}
	return byKind[OffSite], byKind[OnSite]
}
