package advicebook

import (
	"strings"

	"tavan/engine/capacity"
	"tavan/engine/capacity/advice"
	"tavan/engine/export"
	"tavan/engine/problem"
)

// Sheets lays out the verdict, the points within reach and the other readings. Without an F there are none.
func (w Wording) Sheets(in capacity.Input, r *capacity.Result, a advice.Advice, readings advice.Readings) []export.Sheet {
	if !r.A.Known {
		return nil
	}
	sheets := []export.Sheet{w.stepSheet(a.Steps), w.readingSheet(in.Readings, readings)}
	if v := advice.Judge(in.Required, r); v.Standing != advice.Unjudged {
		return append([]export.Sheet{w.verdictSheet(v, a)}, sheets...)
	}
	return sheets
}

func (w Wording) titled(key string) export.Sheet {
	s := export.Sheet{Name: w.Words.T(key)}
	s.Add(export.Text(s.Name).With(export.Title))
	return s
}

func note(s *export.Sheet, text string) {
	if text != "" {
		s.Add(export.Text(text).With(export.Note))
	}
}

func (w Wording) verdictSheet(v advice.Verdict, a advice.Advice) export.Sheet {
	s := w.titled("bid.verdict")
	note(&s, w.Headline(v))
	note(&s, w.Against(v))
	if v.Short() {
		note(&s, w.Words.T(advice.Now.Key())+": "+w.Credit(a.Credit))
		note(&s, w.Words.T(advice.NextStatements.Key())+": "+w.Capital(a.Capital))
	}
	return s
}

func (w Wording) stepSheet(steps []advice.Step) export.Sheet {
	s := w.titled("bid.steps")
	if len(steps) == 0 {
		note(&s, w.Words.T("bid.steps_none"))
		return s
	}
	s.AddHeader(w.Words.T("bid.column.line"), w.Words.T("bid.column.points"), w.Words.T("bid.column.worth"), w.Words.T("bid.column.when"))
	for _, step := range steps {
		s.Add(export.Text(w.Line(step.Line)), export.Text(w.points(step.From, step.To)),
			export.Number(step.Gain).As(export.Amount), export.Text(w.Words.T(step.When.Key())))
	}
	for _, step := range steps {
		s.Add()
		s.Add(export.Text(w.Line(step.Line)).With(export.Strong))
		note(&s, strings.TrimSpace(w.Threshold(step)+" "+w.Action(step)))
		changes := make([]string, len(step.Changes))
		for i, c := range step.Changes {
			changes[i] = w.Words.T("bid.change", problem.Term(c.Item.Key()), problem.Number(c.From), problem.Number(c.To))
		}
		note(&s, strings.Join(changes, " | "))
	}
	s.Add()
	note(&s, w.Words.T("bid.steps_alone"))
	note(&s, w.Words.T("bid.steps_past"))
	return s
}

func (w Wording) readingSheet(own capacity.Readings, readings advice.Readings) export.Sheet {
	s := w.titled("bid.readings.title")
	s.AddHeader(w.Words.T("bid.column.reading"), "X", "F", w.Words.T("bid.column.change"))
	add := func(name string, a advice.Alternative) {
		s.Add(export.Text(name), export.Number(a.X).As(export.Ratio), export.Number(a.F).As(export.Amount), export.Number(a.Change).As(export.Amount))
	}
	for r := range capacity.ReadingCount {
		add(w.Flip(own, r), readings.Flipped[r])
	}
	add(w.Words.T("bid.readings.lowest", problem.Text(w.Readings(readings.Lowest.Readings))), readings.Lowest)
	add(w.Words.T("bid.readings.highest", problem.Text(w.Readings(readings.Highest.Readings))), readings.Highest)
	return s
}
