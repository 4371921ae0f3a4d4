package sheet

import (
	"strings"
	"testing"
	"unicode"
)

func TestFoldJoinsSpellings(t *testing.T) {
	for _, same := range [][]string{
		{"بانک ملی", "بانك ملي", "بانكملى", "\u200fبانک\u200cملی ", "بانـک مِلّی", "\ufe91\ufe8e\ufee7\ufb8f \ufee3\ufee0\ufbfd"},
		{"فولاد", "\ufed3\ufeee\ufefb\ufea9"},
		{"Bank 12", "BANK\u00a0۱۲", "bank١٢", "Ｂａｎｋ １２"},
		{"Société İş", "Socie\u0301te\u0301 I\u0307s\u0327", "SOCIÉTÉ İŞ", "societe is"},
		{"مؤسسهٔ آینده", "موسسه اینده"},
	} {
		for _, name := range same[1:] {
			if Fold(name) != Fold(same[0]) {
				t.Errorf("%q folds to %q, and %q to %q", name, Fold(name), same[0], Fold(same[0]))
			}
		}
	}
	for a, b := range map[string]string{"بانک ملی": "بانک ملت", "Bank 1": "Bank 2", "A+B": "A-B"} {
		if Fold(a) == Fold(b) {
			t.Errorf("%q and %q fold alike", a, b)
		}
	}
}

func TestFoldCaptionDropsPunctuation(t *testing.T) {
	for a, b := range map[string]string{"Total assets:": "total_assets", "سود (زيان) عملياتى": "سود زیان عملیاتی", "فروش، اداری": "فروش, اداری"} {
		if FoldCaption(a) != FoldCaption(b) {
			t.Errorf("%q and %q fold to %q and %q", a, b, FoldCaption(a), FoldCaption(b))
		}
	}
}

func TestTrimAndQuote(t *testing.T) {
	if got := Trim("\ufeff \u200fسرمایه\u200cگذاری\u00a0"); got != "سرمایه\u200cگذاری" {
		t.Errorf("Trim gave %q", got)
	}
	if got := Quote(strings.Repeat("ب", 100)).Text; got != strings.Repeat("ب", 60)+"…" {
		t.Errorf("Quote gave %q", got)
	}
}

func TestIsLetterAgreesWithUnicode(t *testing.T) {
	for r := range rune(0x800) {
		if isLetter(r) != unicode.IsLetter(r) {
			t.Errorf("%U", r)
		}
	}
}
