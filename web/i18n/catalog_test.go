package i18n

import (
	"io/fs"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

func wholeCatalog(t *testing.T, code string) messages {
	t.Helper()
	files, err := fs.ReadDir(catalog, "catalog/"+code)
	if err != nil {
		t.Fatal(err)
	}
	all := messages{}
	for _, file := range files {
		area := strings.TrimSuffix(file.Name(), ".json")
		if area == "language" {
			continue
		}
		var part messages
		readFile(code, area, &part)
		for key, text := range part {
			if !strings.HasPrefix(key, area+".") || text == "" {
				t.Errorf("%s/%s: %q is empty or in the wrong file", code, file.Name(), key)
			}
			all[key] = text
		}
	}
	return all
}

func TestEveryLanguageHasEveryMessageWithTheSameArguments(t *testing.T) {
	placeholder := regexp.MustCompile(`\{[^}]*\}`)
	arguments := func(text string) []string {
		return slices.Compact(slices.Sorted(slices.Values(placeholder.FindAllString(text, -1))))
	}
	english := wholeCatalog(t, "en")
	for _, l := range All() {
		other := wholeCatalog(t, l.Code())
		for key, text := range english {
			if _, ok := other[key]; !ok {
				t.Errorf("%s lacks %q", l.Code(), key)
			} else if !slices.Equal(arguments(text), arguments(other[key])) {
				t.Errorf("%s: %q has other arguments than in English", l.Code(), key)
			}
			delete(other, key)
		}
		for key := range other {
			t.Errorf("%s has %q, which English lacks", l.Code(), key)
		}
	}
}

// Keyboards put Arabic letters into Persian text and the reverse, which breaks search and looks wrong.
func TestEachLanguageUsesItsOwnLettersAndDigits(t *testing.T) {
	for code, foreign := range map[string]string{"fa": "يك٠١٢٣٤٥٦٧٨٩", "ar": "یک۰۱۲۳۴۵۶۷۸۹"} {
		for key, text := range wholeCatalog(t, code) {
			if i := strings.IndexAny(text, foreign); i >= 0 {
				t.Errorf("%s: %q holds %q", code, key, []rune(text[i:])[0])
			}
		}
	}
}

// keysInSource returns the string literals of the product's code that look like a key of one of the areas,
// or like a prefix that ends in a dot.
func keysInSource(t *testing.T, areas []string) map[string]bool {
	t.Helper()
	literal := regexp.MustCompile(`"((?:` + strings.Join(areas, "|") + `)\.[\w.-]*)"`)
	notKey := regexp.MustCompile(`(?:Name|Field): +"[^"]*"`) // names of jobs, and paths in JSON
	root, found := os.DirFS("../.."), map[string]bool{}
	for _, top := range []string{"engine", "worker", "web", "wasm"} {
		err := fs.WalkDir(root, top, func(path string, _ fs.DirEntry, err error) error {
			if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
				return err
			}
			source, err := fs.ReadFile(root, path)
			for _, match := range literal.FindAllSubmatch(notKey.ReplaceAll(source, nil), -1) {
				found[string(match[1])] = true
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return found
}

func TestNoMessageIsMissingOrUnused(t *testing.T) {
	keys := slices.Sorted(maps.Keys(wholeCatalog(t, "en")))
	areas := make([]string, len(keys))
	for i, key := range keys {
		areas[i], _, _ = strings.Cut(key, ".")
	}
	used := map[string]bool{}
	for literal := range keysInSource(t, slices.Compact(areas)) {
		if strings.Count(literal, ".") == 1 && strings.HasSuffix(literal, ".") {
			t.Errorf("the prefix %q would hide every unused message of its area", literal)
			continue
		}
		matched := false
		for _, key := range keys {
			if key == literal || strings.HasSuffix(literal, ".") && strings.HasPrefix(key, literal) {
				used[key], matched = true, true
			}
		}
		if !matched {
			t.Errorf("the code uses %q, which no catalogue has", literal)
		}
	}
	for _, key := range keys {
		if !used[key] {
			t.Errorf("no code uses %q", key)
		}
	}
}
