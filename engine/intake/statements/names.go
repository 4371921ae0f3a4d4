package statements

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"tavan/engine/sheet"
)

// stem returns a file's name without its extension.
func stem(name string) string {
	const longest = len(".mhtml")
	if ext := path.Ext(name); len(ext) <= longest && len(ext) < len(name) && strings.ContainsFunc(ext, unicode.IsLetter) {
		return strings.TrimSuffix(name, ext)
	}
	return name
}

// genericWords are the folded words of a file's name that say what it holds, not whose it is.
var genericWords = strings.Fields(`balance sheet balancesheet income statement statements cash flow flows cashflow financial
	financials annual audited unaudited fy ترازنامه صورت صورتهای وضعیت مالی سود زیان سودوزیان و جریان جریانهای نقدی وجوه سال سالانه
	حسابرسی شده نشده`)

// withoutPeriods returns a name without its years and the names of statements, so that "Alpha-1402" and
// "Alpha balance sheet" are both "Alpha". A sheet called "Sheet1" has no name.
func withoutPeriods(name string) string {
	var kept []string
	for _, word := range strings.FieldsFunc(name, func(r rune) bool { return strings.ContainsRune(" _-.", r) }) {
		bare := strings.TrimRightFunc(word, unicode.IsDigit)
		year, _ := strconv.Atoi(sheet.Fold(word[len(bare):]))
		if sheet.CalendarOf(year) != "" || strings.EqualFold(bare, "sheet") {
			word = bare
		}
		if word != "" && !slices.Contains(genericWords, sheet.Fold(word)) {
			kept = append(kept, word)
		}
	}
	return strings.Join(kept, " ")
}

// fileCompanies offers a company's name for each of the files that name none. It is the file's own name,
// unless its years and statement are all that set it apart from another's, or it says less than its folder.
func fileCompanies(files []string) []string {
	type parts struct{ folder, stem, bare string }
	all := make([]parts, len(files))
	folders, stems := map[string]map[string]bool{}, map[string]map[string]bool{}
	note := func(in map[string]map[string]bool, key, value string) {
		if in[key] == nil {
			in[key] = map[string]bool{}
		}
		in[key][value] = true
	}
	for i, file := range files {
		dir, base := path.Split(strings.ReplaceAll(file, `\`, "/"))
		p := parts{stem: stem(base), bare: withoutPeriods(stem(base))}
		if folder := path.Base(dir); dir != "" && folder != "." && folder != "/" {
			p.folder = stem(folder)
		}
		all[i] = p
		note(folders, sheet.Fold(p.stem), p.folder)
		note(stems, sheet.Fold(p.bare), p.stem)
	}
	names := make([]string, len(files))
	for i, p := range all {
		switch {
		case p.folder != "" && (p.bare == "" || len(folders[sheet.Fold(p.stem)]) > 1):
			names[i] = sheet.Trim(p.folder + " " + p.bare)
		case len(stems[sheet.Fold(p.bare)]) > 1:
			names[i] = cmp.Or(p.bare, firstOf(stems[""]))
		default:
			names[i] = cmp.Or(p.stem, files[i])
		}
	}
	return names
}

// firstOf returns the least of some names.
func firstOf(names map[string]bool) string {
	first := ""
	for name := range names {
		if first == "" || name < first {
			first = name
		}
	}
	return first
}
