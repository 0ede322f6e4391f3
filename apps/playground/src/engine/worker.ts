import type { Job } from './job'
import { runJob } from './run-job'

addEventListener('message', (event: MessageEvent<Job>) => postMessage(runJob(event.data)))
// The page times no job before this, so that a slow start is not taken for a loop.
postMessage('ready')
