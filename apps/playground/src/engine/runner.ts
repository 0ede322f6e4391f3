import type { Job, Outcome } from './job'
import MockWorker from './worker?worker&inline'

const LIMIT_SECONDS = 4

/** Runs jobs in a worker, one at a time. Only the latest job's outcome is reported. */
export class Runner {
  private worker: Worker | undefined
  private running: Job | undefined
  private waiting: Job | undefined
  private timer: number | undefined

  constructor(private readonly report: (job: Job, outcome: Outcome) => void) {}

  run(job: Job): void {
    if (this.running) {
      this.waiting = job
      return
    }
    this.running = job
    if (this.worker) this.startTimer()
    else this.worker = this.createWorker()
    this.worker.postMessage(job)
  }

  /** Ends the worker and forgets every job. The next `run` starts another. */
  stop(): void {
    this.endWorker()
    this.running = this.waiting = undefined
  }

  private createWorker(): Worker {
    const worker = new MockWorker()
    worker.onmessage = ({ data }: MessageEvent<Outcome | 'ready'>) => {
      if (data === 'ready') this.startTimer()
      else this.finish(data)
    }
    worker.onerror = (event) => this.abort('The worker failed', event.message || 'It could not be started.')
    return worker
  }

  private startTimer(): void {
    const message = `It ran for more than ${LIMIT_SECONDS} seconds. Look for an endless loop, or ask for less data.`
    this.timer = window.setTimeout(() => this.abort('The code was stopped', message), LIMIT_SECONDS * 1000)
  }

  private abort(title: string, message: string): void {
    this.endWorker()
    this.finish({ failure: { title, message } })
  }

  private endWorker(): void {
    clearTimeout(this.timer)
    this.worker?.terminate()
    this.worker = undefined
  }

  private finish(outcome: Outcome): void {
    const { running, waiting } = this
    clearTimeout(this.timer)
    this.running = this.waiting = undefined
    if (waiting) this.run(waiting)
    else if (running) this.report(running, outcome)
  }
}
