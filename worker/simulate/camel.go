package simulate

import "tavan/worker"

func camelHandlers() []worker.Handler { return nil }
