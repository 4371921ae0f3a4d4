package sheet

import (
	"math"
	"slices"
	"strings"
)

// Unit is what amounts are counted in: a scale and a currency, such as "million_rial". "" is unstated.
// A file may also state a scale alone ("million"), which is taken to be of the case's currency.
type Unit string

// The Iranian units. A toman is ten rials.
const (
	Rial          Unit = "rial"
	ThousandRial  Unit = "thousand_rial"
	MillionRial   Unit = "million_rial"
	BillionRial   Unit = "billion_rial"
	Toman         Unit = "toman"
	ThousandToman Unit = "thousand_toman"
	MillionToman  Unit = "million_toman"
	BillionToman  Unit = "billion_toman"
)

// foreign is any other currency. Tavan knows no exchange rate.
const foreign = "foreign"

// Units returns the units that a case can be kept in, in the order of a menu.
func Units() []Unit {
	return []Unit{
		Rial, ThousandRial, MillionRial, BillionRial, Toman, ThousandToman, MillionToman, BillionToman,
		foreign, "thousand_" + foreign, "million_" + foreign, "billion_" + foreign,
	}
}

// Key returns the catalogue key of the unit's name.
func (u Unit) Key() string {
	if u == "" {
		return "sheet.unit.unstated"
	}
	return "sheet.unit." + string(u)
}

// scales names the powers of 1,000.
var scales = []string{"", "thousand", "million", "billion", "trillion"}

// parts returns the power of ten and the currency, which is "" for a scale alone.
func (u Unit) parts() (power int, currency string) {
	scale, currency, _ := strings.Cut(string(u), "_")
	if i := slices.Index(scales, scale); i >= 0 {
		return 3 * i, currency
	}
	return 0, string(u)
}

// Convert returns x, counted in one unit, in another, as decimal arithmetic gives it. Where either unit is
// unstated x stays as it is. It reports false, with x unchanged, between an Iranian and a foreign currency
// and for a result beyond float64.
func Convert(x float64, from, to Unit) (float64, bool) {
	if from == to || from == "" || to == "" {
		return x, true
	}
	fromPower, fromCurrency := from.parts()
	toPower, toCurrency := to.parts()
	switch {
	case fromCurrency == toCurrency, fromCurrency == "", toCurrency == "":
	case fromCurrency == string(Toman) && toCurrency == string(Rial):
		fromPower++
	case fromCurrency == string(Rial) && toCurrency == string(Toman):
		toPower++
	default:
		return x, false
	}
	if y := shifted(x, fromPower-toPower); !math.IsInf(y, 0) {
		return y, true
	}
	return x, false
}

// DetectUnit finds the unit that a title or a caption states, such as "ارقام به میلیون ریال" or
// "USD millions". Text that states two different units states none.
func DetectUnit(text string) (Unit, bool) {
	unit, _ := CutUnit(text)
	return unit, unit != ""
}

// CutUnit is DetectUnit that also returns the other words of the text, joined as FoldCaption joins them.
func CutUnit(text string) (unit Unit, rest string) {
	var other strings.Builder
	thousands, currency := 0, ""
	all := words(text)
	for i, word := range all {
		more, named := unitWord(word)
		switch {
		case named != "" && currency != "" && named != currency, thousands+more >= len(scales):
			return "", FoldCaption(text)
		case more > 0 && named == "" && i > 0 && isDigit(rune(all[i-1][0])) && len(all[i-1]) != 4:
			return "", FoldCaption(text) // "500 million rials" is an amount, not a unit
		case more == 0 && named == "":
			if !slices.Contains(unitFillers, word) {
				other.WriteString(word)
			}
		case named != "":
			currency = named
		}
		thousands += more
	}
	if unit = Unit(strings.Trim(scales[thousands]+"_"+currency, "_")); unit == "" {
		return "", FoldCaption(text)
	}
	return unit, other.String()
}

// unitWord returns the power of 1,000 and the currency that a folded word names, joined or alone.
func unitWord(word string) (thousands int, currency string) {
	if word == "همت" { // هزار میلیارد تومان
		return 4, string(Toman)
	}
	for _, article := range []string{"بال", "ال", "ب"} {
		if bare, ok := strings.CutPrefix(word, article); ok && (scaleWords[bare] > 0 || currencyWords[bare] != "") {
			word = bare
		}
	}
	for end := range word {
		if scale, named := scaleWords[word[:end]], currencyWords[word[end:]]; named != "" && (scale > 0 || end == 0) {
			return scale, named
		}
	}
	return scaleWords[word], ""
}

var scaleWords = map[string]int{
	"thousand": 1, "thousands": 1, "هزار": 1, "الف": 1, "الاف": 1,
	"million": 2, "millions": 2, "mn": 2, "mln": 2, "میلیون": 2, "ملیون": 2, "ملایین": 2,
	"billion": 3, "billions": 3, "bn": 3, "میلیارد": 3, "ملیارد": 3, "ملیار": 3, "ملیارات": 3,
	"trillion": 4, "trillions": 4, "تریلیون": 4,
}

var currencyWords = map[string]string{
	"rial": "rial", "rials": "rial", "irr": "rial", "rls": "rial", "ریال": "rial", "ریالات": "rial",
	"toman": "toman", "tomans": "toman", "irt": "toman", "تومان": "toman", "تومن": "toman",
	"usd": foreign, "dollar": foreign, "dollars": foreign, "eur": foreign, "euro": foreign, "euros": foreign,
	"gbp": foreign, "inr": foreign, "aed": foreign, "دلار": foreign, "دولار": foreign, "یورو": foreign,
	"درهم": foreign, "دینار": foreign, "جنیه": foreign,
}

// unitFillers are folded words that only tie a unit to its caption.
var unitFillers = strings.Fields("in of به بر حسب برحسب")
