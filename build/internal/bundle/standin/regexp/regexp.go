// Package regexp stands in for the standard one in the page's copy of templ. It compiles a pattern when it is
// used and not at start-up, so the linker can leave the compiler out while nothing uses one.
package regexp

import "regexp"

// Regexp is a pattern.
type Regexp string

// MustCompile only keeps the pattern.
func MustCompile(pattern string) Regexp { return Regexp(pattern) }

// MatchString is as in the standard package.
func (r Regexp) MatchString(s string) bool { return regexp.MustCompile(string(r)).MatchString(s) }
