package sheet

import "testing"

func TestDetectUnit(t *testing.T) {
	for want, texts := range map[Unit][]string{
		MillionRial: {
			"کلیه مبالغ به میلیون ريال است", "ميليون\u200cريال", "(million rials)", "in millions of Iranian rials", "IRR mn", "million_rial",
			"بملايين الريالات", "میلیون ﷼", "سال منتهی به 1403/12/29 میلیون ریال", "سال 1403 میلیون ریال", "Tier 1 (million rials)",
			"به میلیون ریال (سود هر سهم به ریال)", "میلیون ریال - میلیون ریال", "سود هر سهم به ریال، بقیه به میلیون ریال",
		},
		Rial:              {"ارقام به ریال است", "Equity (rials)", "واحد: ریال"},
		ThousandToman:     {"هزار تومان", "ألف تومان"},
		BillionToman:      {"مبالغ: میلیارد تومان"},
		"trillion_rial":   {"هزار میلیارد ریال"},
		"trillion_toman":  {"ارقام به همت"},
		"million_foreign": {"USD millions", "($ millions)", "میلیون دلار"},
		"thousand":        {"Amounts in thousands, unaudited", "بالآلاف"},
		"": {
			"", "جمع دارایی\u200cها", "تسهیلات ریالی", "سرمایه: 100,000 میلیون ریال", "1400 میلیون ریال", "جدول (الف)", "شرکت هزار دستان",
			"Loans in foreign currency", "Foreign-currency loans", "تسهیلات ارزی",
			"Euro Bank ratios", "Industrial", "شرکت همت", "Top thousand firms",
		},
	} {
		for _, text := range texts {
			if got, ok := DetectUnit(text); got != want || ok != (want != "") {
				t.Errorf("DetectUnit(%q) = %q; want %q", text, got, want)
			}
		}
	}
}

func TestCutUnitLeavesTheCaption(t *testing.T) {
	for text, want := range map[string]string{
		"Total assets (in million rials)": "totalassets", "فروش به میلیون ریال": "فروش", "Change in cash, USD": "changeincash",
		"(میلیون ریال)": "", "Loans to deposits": "loanstodeposits",
	} {
		if _, got := CutUnit(text); got != want {
			t.Errorf("CutUnit(%q) leaves %q; want %q", text, got, want)
		}
	}
}
