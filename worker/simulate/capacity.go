package simulate

import "tavan/worker"

func capacityHandlers() []worker.Handler { return nil }
