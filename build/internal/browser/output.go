package browser

import (
	"io"
	"os"
	"path/filepath"

	"github.com/go-rod/rod/lib/proto"
)

// Download clicks the target and waits for the file that it gives. It returns the path of that file, which has the
// name that the page chose, and its content.
func (p *Page) Download(target string) (path string, data []byte) {
	p.t.Helper()
	folder := p.t.TempDir()
	wait := p.profile.Timeout(Patience).WaitDownload(folder)
	p.Click(target)
	download := wait()
	if download == nil {
		p.t.Fatalf("%s gave no file", target)
		return "", nil
	}
	path = filepath.Join(folder, download.SuggestedFilename)
	check(p.t, os.Rename(filepath.Join(folder, download.GUID), path))
	data, err := os.ReadFile(path)
	check(p.t, err)
	return path, data
}

// PDF prints the page as the browser's own Print command would, on A4 unless the styles say otherwise.
func (p *Page) PDF() []byte {
	p.t.Helper()
	width, height := 210/25.4, 297/25.4
	stream, err := p.patient().PDF(&proto.PagePrintToPDF{PaperWidth: &width, PaperHeight: &height, PreferCSSPageSize: true})
	check(p.t, err)
	data, err := io.ReadAll(stream)
	check(p.t, err)
	return data
}

// Pictures returns the whole page as PNG pictures, from the top down, none taller than limit.
func (p *Page) Pictures(limit int) (pictures [][]byte) {
	p.t.Helper()
	var window struct{ Width, Height, Whole int }
	p.Eval(&window, `document.fonts.ready.then(() =>
		({ width: innerWidth, height: innerHeight, whole: document.documentElement.scrollHeight }))`)
	// The window is stretched because Chromium's own capture beyond it shifts a right-to-left page sideways.
	p.Resize(window.Width, window.Whole)
	defer p.Resize(window.Width, window.Height)
	p.Eval(nil, `scrollTo(0, 0)`)
	for top := 0; top < window.Whole; top += limit {
		clip := proto.PageViewport{Y: float64(top), Width: float64(window.Width), Height: float64(min(limit, window.Whole-top)), Scale: 1}
		picture, err := proto.PageCaptureScreenshot{Clip: &clip}.Call(p.patient())
		check(p.t, err)
		pictures = append(pictures, picture.Data)
	}
	return pictures
}

// Violations returns what axe-core finds against WCAG 2.2 A and AA on the page as it stands, a line an element.
func (p *Page) Violations() (lines []string) {
	p.t.Helper()
	var loaded bool
	if p.Eval(&loaded, `"axe" in window`); !loaded {
		check(p.t, Project(p.t).InstallPackages())
		source, err := os.ReadFile(Project(p.t).Package("axe-core/axe.min.js"))
		check(p.t, err)
		_, err = proto.RuntimeEvaluate{Expression: string(source)}.Call(p.patient())
		check(p.t, err)
	}
	p.Eval(&lines, `axe.run({
		runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
		resultTypes: ["violations"],
		preload: false,
	}).then(({ violations }) => violations.flatMap(({ id, nodes }) => nodes.map(
		(node) => id + " at " + node.target + ": " + node.failureSummary.replace(/\s+/g, " "))))`)
	return lines
}

// Overflow returns how many pixels the page scrolls sideways.
func (p *Page) Overflow() (pixels int) {
	p.t.Helper()
	p.Eval(&pixels, `document.documentElement.scrollWidth - document.documentElement.clientWidth`)
	return pixels
}
