package capacitybook

import (
	"fmt"
	"strings"

	"tavan/engine/capacity"
	"tavan/engine/export"
	"tavan/engine/problem"
)

// allowance is how near a value must be to a limit, relative to its size, to count as on it.
const allowance = "1E-12"

// The columns of the credit sheet.
const (
	coefficientColumn = 2
	firstYearColumn   = 3
)

func (a *audit) creditSheet() export.Sheet {
	p := a.newPage("audit.sheet.credit", 56, 12, 18, 18, 18)
	p.note("audit.credit.note", problem.Number(capacity.ZWeak), problem.Number(capacity.ZGood))
	p.note("audit.credit.bureau")
	p.Add()
	p.yearHeader(a.in.Year, "audit.column.item", "audit.column.coefficient")
	first := a.addTerms(p)
	row := func(key string, cell func(year, column int, c *capacity.Credit) export.Cell) int {
		return p.acrossYears(func(year int) export.Cell {
			return cell(year, firstYearColumn+year, &a.result.Years[year].Credit)
		}, p.label(key), export.Cell{})
	}
	z := row("bid.line_z", func(_, column int, c *capacity.Credit) export.Cell {
		formula := fmt.Sprintf(`IF(COUNT(%s:%s)=4,%s,"")`, at(first, column), at(first+3, column), terms(first, column, "%s*%s"))
		return export.Formula(formula, export.Figure(c.Z)).As(export.Ratio)
	})
	status := row("audit.column.status", func(year, column int, c *capacity.Credit) export.Cell {
		return export.Formula(a.creditStatus(year, at(z, column)), p.label(c.Status.Key()))
	})
	least := row("audit.column.points", func(_, column int, c *capacity.Credit) export.Cell {
		near := allowance + "*(" + terms(first, column, "ABS(%s*%s)") + ")"
		scored := fmt.Sprintf("IF(%[1]s>=%[2]s-%[4]s,%[5]d,IF(%[1]s>%[3]s+%[4]s,2,0))",
			at(z, column), number(capacity.ZGood), number(capacity.ZWeak), near, capacity.MaxCredit)
		formula := fmt.Sprintf("IF(%[1]s=%[2]s,%[3]s,IF(%[1]s=%[4]s,%[5]d,0))",
			at(status, column), a.status(capacity.Scored), scored, a.status(capacity.Debtless), capacity.MaxCredit)
		return export.Formula(formula, export.Int(c.Points)).With(export.Strong)
	})
	most := row("audit.column.most", func(_, column int, c *capacity.Credit) export.Cell {
		return a.atMost(at(status, column), at(least, column), c.Status, c.Points, capacity.MaxCredit)
	})
	for year := range capacity.Years {
		a.credit[year] = span{p.ref(least, firstYearColumn+year), p.ref(most, firstYearColumn+year)}
	}
	return p.Sheet
}

// addTerms adds the four ratios of Z″ with their coefficients, and returns the row of the first.
func (a *audit) addTerms(p *page) int {
	first := p.next()
	printed, altman := capacity.ZTerms(capacity.Readings{}), capacity.ZTerms(capacity.Readings{Altman: true})
	for i, term := range capacity.ZTerms(a.in.Readings) {
		coefficient := export.Number(term.Coefficient)
		if printed[i] != altman[i] {
			coefficient.Formula = fmt.Sprintf("IF(%s=1,%s,%s)", nameAltman, number(altman[i].Coefficient), number(printed[i].Coefficient))
		}
		p.acrossYears(func(year int) export.Cell {
			formula := quotient(a.figures[year][term.Numerator], a.figures[year][term.Denominator])
			return export.Formula(formula, export.Figure(a.result.Years[year].Credit.X[i])).As(export.Ratio)
		}, p.label("audit.credit.term", problem.Term(term.Numerator.Key()), problem.Term(term.Denominator.Key())), coefficient)
	}
	return first
}

// terms sums a pattern of coefficient and ratio over the four terms.
func terms(first, column int, pattern string) string {
	var parts [4]string
	for i := range parts {
		parts[i] = fmt.Sprintf(pattern, fixed(first+i, coefficientColumn), at(first+i, column))
	}
	return strings.Join(parts[:], "+")
}

func (a *audit) creditStatus(year int, z string) string {
	assets, liabilities := a.figures[year][capacity.TotalAssets], a.figures[year][capacity.TotalLiabilities]
	return a.firstStatus(capacity.Undefined,
		test{a.counted[year] + "=0", capacity.TooYoung},
		test{"ISNUMBER(" + z + ")", capacity.Scored},
		test{isZero(assets), capacity.Undefined},
		test{fmt.Sprintf("NOT(AND(ISNUMBER(%s),%s))", assets, isZero(liabilities)), capacity.Incomplete},
		test{assets + ">0", capacity.Debtless},
	)
}

// test is a condition, and the status that it gives.
type test struct {
	condition string
	status    capacity.Status
}

// firstStatus returns the formula of the status of the first test that holds.
func (a *audit) firstStatus(otherwise capacity.Status, tests ...test) string {
	var formula strings.Builder
	for _, t := range tests {
		formula.WriteString("IF(" + t.condition + "," + a.status(t.status) + ",")
	}
	return formula.String() + a.status(otherwise) + strings.Repeat(")", len(tests))
}

func isZero(cell string) string { return fmt.Sprintf("AND(ISNUMBER(%[1]s),N(%[1]s)=0)", cell) }

// atMost is the full points where more figures could still earn them, and else the points as they are.
func (a *audit) atMost(statusCell, pointsCell string, status capacity.Status, points, full int) export.Cell {
	if status.Open() {
		points = full
	}
	return export.Formula(fmt.Sprintf("IF(OR(%[1]s=%[2]s,%[1]s=%[3]s),%[4]d,%[5]s)",
		statusCell, a.status(capacity.Incomplete), a.status(capacity.NoBenchmark), full, pointsCell), export.Int(points))
}
