import type { Job } from './job'
import { runJob } from './run-job'

// A mistake in an ArkType definition is thrown from deep inside, and its line must still be in the trace.
Object.assign(Error, { stackTraceLimit: 100 })

addEventListener('message', (event: MessageEvent<Job>) => postMessage(runJob(event.data)))
// The page times no job before this, so that a slow start is not taken for a loop.
postMessage('ready')
