//go:build js && wasm

package bridge

import (
	"github.com/hack-pad/safejs"

	"tavan/web/host"
)

// Storage returns the browser's local storage.
func (p Page) Storage() host.Storage { return storage(p) }

type storage struct{ glue safejs.Value }

func (s storage) Keys() ([]string, error) {
	keys, err := s.glue.Call("keys")
	if err != nil {
		return nil, err
	}
	return each(keys, toString), nil
}

func (s storage) Get(key string) (string, error) {
	value, err := s.glue.Call("get", key)
	if err != nil {
		return "", err
	}
	return value.String()
}

func (s storage) Set(key, value string) error {
	_, err := s.glue.Call("set", key, value)
	return err
}

func (s storage) Remove(key string) error {
	_, err := s.glue.Call("remove", key)
	return err
}
