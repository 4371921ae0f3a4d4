// Package store keeps cases and preferences on the device.
//
// A case is the text of its case file, under "tavan.case.METHOD.ID". The case last open in a method is named
// under "tavan.open.METHOD", and preferences stand under "tavan.language", "tavan.theme" and "tavan.welcomed".
package store

import (
	"errors"
	"hash/maphash"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"tavan/engine/casefile"
	"tavan/web/host"
)

const prefix = "tavan."

// ErrChanged reports that a case is no longer as this tab last saw it.
var ErrChanged = errors.New("the case was changed in another tab")

// Store is Tavan's share of the device's storage.
type Store struct {
	storage host.Storage
	seen    map[string]uint64 // by key, a hash of the text that this tab last opened or wrote
	seed    maphash.Seed
}

// New returns the store kept in storage.
func New(storage host.Storage) Store {
	return Store{storage: storage, seen: map[string]uint64{}, seed: maphash.MakeSeed()}
}

// Preference is the name of a remembered choice.
type Preference string

// The preferences.
const (
	Language Preference = "language"
	Theme    Preference = "theme"
	Welcomed Preference = "welcomed"
)

// LastOpen is the preference that holds the key of a method's open case.
func LastOpen(method casefile.Method) Preference { return Preference("open." + method) }

// Preference returns a choice, or "" where there is none or storage is blocked.
func (s Store) Preference(name Preference) string {
	value, _ := s.storage.Get(prefix + string(name))
	return value
}

// Prefer remembers a choice if it can. Losing one costs the user no work, so a failure is not reported.
func (s Store) Prefer(name Preference, value string) {
	_ = s.storage.Set(prefix+string(name), value)
}

func casePrefix(method casefile.Method) string { return prefix + "case." + string(method) + "." }

// NewKey returns a key for a new case, which no other tab will choose.
func NewKey(method casefile.Method) string {
	return casePrefix(method) + strconv.FormatUint(rand.Uint64(), 36)
}

// Keys lists a method's cases.
func (s Store) Keys(method casefile.Method) ([]string, error) { return s.keys(casePrefix(method)) }

func (s Store) keys(prefix string) ([]string, error) {
	keys, err := s.storage.Keys()
	return slices.DeleteFunc(keys, func(key string) bool { return !strings.HasPrefix(key, prefix) }), err
}

// Load returns a case file's text, or "" if there is no such case.
func (s Store) Load(key string) (string, error) { return s.storage.Get(key) }

// Opened notes that this tab now works from the given text of a case.
func (s Store) Opened(key, text string) { s.seen[key] = maphash.String(s.seed, text) }

// Holds reports whether this tab has opened or written the case.
func (s Store) Holds(key string) bool {
	_, ok := s.seen[key]
	return ok
}

// Save replaces a case. Where another tab has written it since this one opened or wrote it, Save writes
// nothing and returns ErrChanged.
func (s Store) Save(key, text string) error {
	stored, err := s.storage.Get(key)
	if err != nil {
		return err
	}
	if stored != "" && stored != text && maphash.String(s.seed, stored) != s.seen[key] {
		return ErrChanged
	}
	if err := s.storage.Set(key, text); err != nil {
		return err
	}
	s.Opened(key, text)
	return nil
}

// Delete removes a case.
func (s Store) Delete(key string) error { return s.storage.Remove(key) }

// Erase removes all that Tavan has stored, and nothing of other pages on the same site.
func (s Store) Erase() error {
	keys, err := s.keys(prefix)
	for _, key := range keys {
		err = errors.Join(err, s.storage.Remove(key))
	}
	return err
}
