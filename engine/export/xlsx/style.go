package xlsx

import (
	"github.com/xuri/excelize/v2"

	"tavan/engine/export"
)

// look is all that decides a cell's appearance.
type look struct {
	format export.Format
	style  export.Style
}

var numberFormats = map[export.Format]string{
	export.Whole:   "#,##0",
	export.Amount:  "#,##0.00",
	export.Ratio:   "#,##0.0000",
	export.Percent: "0.00%",
}

// style returns the workbook's id for a look, adding it on first use.
func (w writer) style(l look) (int, error) {
	if id, ok := w.styles[l]; ok {
		return id, nil
	}
	s := excelize.Style{Font: &excelize.Font{Family: "Arial", Size: 10}, Alignment: &excelize.Alignment{Vertical: "center"}}
	if code, ok := numberFormats[l.format]; ok {
		s.CustomNumFmt = &code
	}
	switch l.style {
	case export.Title:
		s.Font.Bold, s.Font.Size, s.Font.Color = true, 13, "0F4C5C"
	case export.Header:
		s.Font.Bold, s.Font.Color, s.Fill = true, "FFFFFF", fill("0F4C5C")
		s.Alignment.WrapText, s.Alignment.Horizontal = true, "center"
	case export.Note:
		s.Font.Color = "555555"
	case export.Input:
		s.Font.Color, s.Fill = "0000C0", fill("FFF9E5")
	case export.Strong:
		s.Font.Bold, s.Fill = true, fill("E3F1F2")
	case export.Plain:
	}
	id, err := w.file.NewStyle(&s)
	w.styles[l] = id
	return id, err
}

func fill(colour string) excelize.Fill {
	return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
}
