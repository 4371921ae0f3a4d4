package sheet

import (
	"encoding/json"
	"testing"

	"pgregory.net/rapid"
)

func day(t *testing.T, text string) Date {
	t.Helper()
	d, err := ParseDate(text)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// The pairs are those of ICU's Persian calendar.
func TestCalendarsAgreeWithICU(t *testing.T) {
	for jalali, gregorian := range map[string]string{
		"1300/01/01": "1921-03-21", "1348/10/11": "1970-01-01", "1357/11/22": "1979-02-11",
		"1399/12/30": "2021-03-20", "1403/06/31": "2024-09-21", "1403/07/01": "2024-09-22",
		"1403/12/30": "2025-03-20", "1404/01/01": "2025-03-21", "1408/12/30": "2030-03-20",
	} {
		if got := day(t, jalali).In(Gregorian).String(); got != gregorian {
			t.Errorf("%s = %s, want %s", jalali, got, gregorian)
		}
		if got := day(t, gregorian).In(Jalali).String(); got != jalali {
			t.Errorf("%s = %s, want %s", gregorian, got, jalali)
		}
	}
}

func TestAddMonths(t *testing.T) {
	for _, c := range []struct {
		from   string
		months int
		want   string
	}{
		{"1403/06/31", 3, "1403/09/30"}, {"1403/09/30", 9, "1404/06/31"}, {"1402/12/29", 12, "1403/12/30"},
		{"1403/01/15", -2, "1402/11/15"}, {"2024-01-30", 1, "2024-02-29"}, {"2023-02-28", 1, "2023-03-31"},
	} {
		if got := day(t, c.from).AddMonths(c.months).String(); got != c.want {
			t.Errorf("%s + %d months = %s, want %s", c.from, c.months, got, c.want)
		}
	}
}

func TestOpeningDayFollowsTheClose(t *testing.T) {
	for opening, closing := range map[string]string{"1402/01/01": "1401/12/29", "1404/01/01": "1403/12/30", "1402/07/01": "1402/06/31"} {
		if got := day(t, opening).AddDays(-1); got.String() != closing || got.Compare(day(t, opening)) != -1 {
			t.Errorf("the day before %s = %s, want %s", opening, got, closing)
		}
	}
}

func TestDatesRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		days := rapid.IntRange(-17_000, 54_000).Draw(t, "days")
		d := rapid.SampledFrom([]Calendar{Jalali, Gregorian}).Draw(t, "calendar").Date(days)
		data, _ := json.Marshal(d)
		var back Date
		if err := json.Unmarshal(data, &back); err != nil || back != d || d.Days() != days {
			t.Fatalf("day %d is %s, and reads back as %s (%v)", days, data, back, err)
		}
	})
}
