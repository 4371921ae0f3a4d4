package statements

import (
	"slices"
	"strings"

	"tavan/engine/intake"
	"tavan/engine/problem"
	"tavan/engine/sheet"
)

// Read finds the statements in the grids of one file. The mapping gives the ids of captions that are not known.
func Read(name string, grids []sheet.Grid, mapping []intake.Mapping) File {
	r := reader{file: File{Name: name}, glossary: newGlossary(mapping), listed: map[string]bool{}}
	grids, err := withDatasource(shown(grids))
	if err != nil {
		return Refused(name, err)
	}
	var long, aside []sheet.Grid
	s := scanner{reader: &r}
	for _, g := range grids {
		switch {
		case isPageTable(g) && s.section.statement == otherSection: // only worth a closer look if this is no filing
			aside = append(aside, g)
			s.scan(g)
		case r.isLong(g):
			long = append(long, g)
		default:
			s.scan(g)
		}
	}
	r.readTables(s.finish())
	// A filing's own tables of subsidiaries and investments are not its figures.
	filing := slices.ContainsFunc(r.drafts, func(d draft) bool { return d.statement.titled() })
	if !filing {
		long = append(long, slices.DeleteFunc(aside, func(g sheet.Grid) bool { return !r.isLong(g) })...)
	}
	for _, g := range long {
		if !filing || !isPageTable(g) {
			r.readLong(g)
		}
	}
	if len(r.drafts) == 0 && len(long) == 0 && len(r.file.Unknown) == 0 && !r.file.Problems.Failed() && len(grids) > 0 {
		r.readUnrecognised(grids[0], s.undated)
	}
	r.nameBySheet()
	r.date()
	if len(r.file.Entries) == 0 && !r.file.Problems.Failed() {
		r.file.report(problem.New("statements.none_found").At(problem.Place{File: name}))
	}
	return r.file
}

// A reader holds one file as it is read.
type reader struct {
	glossary
	file   File
	drafts []draft
	stated []sheet.Date // the closes that the file's headings give
	listed map[string]bool
}

// A draft is an entry whose fiscal year is still to be settled, which takes all of its company's periods.
type draft struct {
	Entry
	period
	statement statement
	audited   bool
	opening   bool // a balance on a fiscal year's first day
}

// shown leaves out a workbook's hidden sheets, unless it has no other.
func shown(grids []sheet.Grid) []sheet.Grid {
	if visible := slices.DeleteFunc(slices.Clone(grids), func(g sheet.Grid) bool { return g.Hidden }); len(visible) > 0 {
		return visible
	}
	return grids
}

// isPageTable reports whether a grid is one of the tables of a page, which are parts of one text.
func isPageTable(g sheet.Grid) bool { return strings.HasPrefix(g.Sheet, "#") }

// readUnrecognised says what a file without statements lacks, or lists its columns for the user to map.
func (r *reader) readUnrecognised(g sheet.Grid, undated problem.Place) {
	switch {
	case undated.Row > 0:
		r.file.report(problem.New("statements.no_period").At(undated))
	case !isPageTable(g) || len(g.Rows) > 1 && len(g.Rows[len(g.Rows)-1]) > 2:
		if r.readLong(g); len(r.drafts) == 0 && len(r.file.Unknown) == 1 {
			r.file.Unknown = nil // a line of prose is no column
		}
	}
}

func (r *reader) listUnknown(u intake.Unknown) {
	const most = 200
	if key := sheet.Fold(u.Header); len(r.listed) < most && !r.listed[key] {
		r.file.Unknown, r.listed[key] = append(r.file.Unknown, u), true
	}
}

// nameBySheet takes each sheet for a company where a workbook names none and its sheets hold the same statement.
func (r *reader) nameBySheet() {
	var first [Items]string
	several := false
	for _, d := range r.drafts {
		name := sheetCompany(d.Sheet)
		if d.Company != "" || name == "" {
			continue
		}
		for _, c := range d.Cells {
			if first[c.Item] == "" {
				first[c.Item] = name
			}
			several = several || first[c.Item] != name && (c.Item == TotalAssets || c.Item == Revenue)
		}
	}
	for i := range r.drafts {
		if d := &r.drafts[i]; several && d.Company == "" {
			d.Company = sheetCompany(d.Sheet)
		}
	}
}

func sheetCompany(name string) string {
	if _, title := sectionOf(sheet.FoldCaption(name)); title || strings.HasPrefix(name, "#") {
		return ""
	}
	return withoutPeriods(name)
}

// date settles each company's fiscal year, and with it turns the drafts into entries.
func (r *reader) date() {
	byCompany := map[string][]*draft{}
	var names []string
	for i := range r.drafts {
		d := &r.drafts[i]
		if byCompany[d.Company] == nil {
			names = append(names, d.Company)
		}
		byCompany[d.Company] = append(byCompany[d.Company], d)
	}
	for _, name := range names {
		r.dateCompany(byCompany[name], len(names) == 1)
	}
	r.file.Entries = make([]Entry, len(r.drafts))
	for i, d := range r.drafts {
		r.file.Entries[i] = d.Entry
	}
}

func (r *reader) dateCompany(drafts []*draft, alone bool) {
	var e evidence
	if alone {
		e.stated = r.stated
	}
	filing := 0
	for _, d := range drafts {
		if d.opening {
			d.end = d.end.AddDays(-1)
			e.stated = append(e.stated, d.end)
		}
		e.add(d.period)
		if d.dated && d.statement.titled() {
			filing = max(filing, filingOf(d.end, d.audited))
		}
		if d.dated && d.statement == balanceSheet {
			e.balances = append(e.balances, d.end)
		}
	}
	c, guessed := e.closes()
	if place := (problem.Place{File: r.file.Name}); guessed {
		r.file.report(problem.Warn("statements.year_end_guessed", problem.Text(c[0].String())).At(place))
	} else if len(c) == 0 && len(e.yearEnds) == 0 && filing > 0 && e.all[0].Month != 12 {
		r.file.report(problem.Note("statements.taken_for_years", problem.Text(e.all[0].String())).At(place))
	}
	for _, d := range drafts {
		if d.Year, d.Months = c.place(d.period); d.dated {
			d.End = d.end.String()
		}
		if d.statement.titled() {
			d.Filing = filing
		}
	}
}

// filingOf returns the Entry.Filing of a filing whose latest period ends on a day.
func filingOf(end sheet.Date, audited bool) int {
	const beforeAnyFiling = -100_000 // days from 1970
	n := 2 * (end.Days() - beforeAnyFiling)
	if audited {
		n++
	}
	return n
}
