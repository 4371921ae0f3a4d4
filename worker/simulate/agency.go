package simulate

import "tavan/worker"

func agencyHandlers() []worker.Handler { return nil }
