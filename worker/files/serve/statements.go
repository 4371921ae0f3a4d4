package serve

import "tavan/worker"

func statementsHandlers() []worker.Handler { return nil }
