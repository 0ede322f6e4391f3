import { useEffect, useState } from 'react'
import type { Failure, Job, Result } from './job'
import { Runner } from './runner'

/** Long enough to skip the half-typed code between two keystrokes. */
const PAUSE_MS = 120

export interface JobState {
  /** The last good result. */
  readonly result?: Result
  /** Why the latest job gave none. */
  readonly failure?: Failure
  readonly isBusy: boolean
}

/** Runs `job` whenever its identity changes. With no job, there is nothing to show. */
export function useJob(job: Job | undefined): JobState {
  const [state, setState] = useState<{ job?: Job; result?: Result; failure?: Failure }>({})
  const [runner] = useState(
    () => new Runner((done, outcome) => setState(({ result }) => ({ job: done, result, ...outcome }))),
  )
  useEffect(() => () => runner.stop(), [runner])
  useEffect(() => {
    if (!job) return
    const timer = setTimeout(() => runner.run(job), PAUSE_MS)
    return () => clearTimeout(timer)
  }, [runner, job])
  if (!job) return { isBusy: false }
  return { result: state.result, failure: state.failure, isBusy: state.job !== job }
}
