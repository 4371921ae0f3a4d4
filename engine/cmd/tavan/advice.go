package main

import (
	"tavan/engine/capacity"
	"tavan/engine/capacity/advice"
	"tavan/engine/export"
	"tavan/engine/export/advicebook"
	"tavan/engine/figure"
	"tavan/engine/sheet"
)

// advised is the part of the capacity command's result that says what to do about it.
type advised struct {
	in       capacity.Input
	result   capacity.Result
	advice   advice.Advice
	readings advice.Readings
}

func adviseOn(in capacity.Input, ind *capacity.Industry) *advised {
	return &advised{in, capacity.Assess(in, ind), advice.For(in, ind), advice.OtherReadings(in, ind)}
}

func (a *advised) tables(words export.Words, unit sheet.Unit) []export.Sheet {
	return advicebook.Wording{Words: words, Unit: unit}.Sheets(a.in, &a.result, a.advice, a.readings)
}

// adviceDocument holds the JSON keys that advice adds. Without an F it adds none.
type adviceDocument struct {
	Verdict       verdictDocument  `json:"verdict,omitzero"`
	Advice        []stepDocument   `json:"advice,omitzero"`
	OtherReadings *advice.Readings `json:"other_readings,omitempty"`
}

type verdictDocument struct {
	advice.Verdict
	Credit  *remedyDocument `json:"least_credit,omitempty"`
	Capital *remedyDocument `json:"least_capital,omitempty"`
}

type remedyDocument struct {
	When    advice.When     `json:"when"`
	Amount  float64         `json:"amount"`
	Relapse *advice.Relapse `json:"relapse,omitempty"`
	outcomeDocument
}

type stepDocument struct {
	Line      advice.Line   `json:"line"`
	When      advice.When   `json:"when"`
	From      int           `json:"from"`
	To        int           `json:"to"`
	Value     figure.Figure `json:"value,omitzero"`
	Threshold figure.Figure `json:"threshold,omitzero"`
	Move      advice.Move   `json:"move,omitempty"`
	Amount    float64       `json:"amount,omitempty"`
	outcomeDocument
}

type outcomeDocument struct {
	Gain    float64          `json:"gain"`
	X       float64          `json:"x"`
	Free    float64          `json:"free"`
	Changes []changeDocument `json:"changes,omitempty"`
	Shifts  []advice.Shift   `json:"shifts,omitempty"`
}

type changeDocument struct {
	Item string  `json:"item"`
	From float64 `json:"from"`
	To   float64 `json:"to"`
}

func (a *advised) document() adviceDocument {
	if !a.result.A.Known {
		return adviceDocument{}
	}
	steps := make([]stepDocument, len(a.advice.Steps))
	for i, s := range a.advice.Steps {
		steps[i] = stepDocument{s.Line, s.When, s.From, s.To, s.Value, s.Limit, s.Move, s.Amount, outcomeOf(&s.Outcome)}
	}
	verdict := verdictDocument{advice.Judge(a.in.Required, &a.result), remedyOf(a.advice.Credit), remedyOf(a.advice.Capital)}
	return adviceDocument{verdict, steps, &a.readings}
}

func remedyOf(r *advice.Remedy) *remedyDocument {
	if r == nil {
		return nil
	}
	return &remedyDocument{r.When, r.Amount, r.Relapse, outcomeOf(&r.Outcome)}
}

func outcomeOf(o *advice.Outcome) outcomeDocument {
	d := outcomeDocument{Gain: o.Gain, X: o.Result.X.Least, Free: o.Result.Free.Least, Shifts: o.Shifts}
	for _, c := range o.Changes {
		d.Changes = append(d.Changes, changeDocument{c.Item.ID(), c.From, c.To})
	}
	return d
}
