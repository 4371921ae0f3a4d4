package simulate

import "tavan/worker"

func strengthHandlers() []worker.Handler { return nil }
