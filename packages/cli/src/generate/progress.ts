import { counted, showStatus } from '../io/terminal'
import type { Sheet } from './sheets'

const QUIET_MS = 500
const REDRAW_MS = 100

/** One line on a terminal that says how far a long run has come. */
export class Progress {
  #done = 0
  #isShown = false
  #nextDraw = performance.now() + QUIET_MS

  constructor(
    private readonly total: number,
    private readonly isWanted: boolean,
  ) {}

  /** The sheet, with its rows counted as they are written. */
  following(sheet: Sheet): Sheet {
    return { ...sheet, batches: () => this.#counting(sheet.batches()) }
  }

  async *#counting(batches: AsyncIterable<readonly unknown[]>): AsyncIterable<readonly unknown[]> {
    for await (const rows of batches) {
      yield rows
      this.#add(rows.length)
    }
  }

  #add(rows: number): void {
    this.#done += rows
    if (!this.isWanted || performance.now() < this.#nextDraw) return
    this.#nextDraw = performance.now() + REDRAW_MS
    this.#isShown = true
    const share = Math.floor((100 * this.#done) / this.total)
    showStatus(`${share}%  ${this.#done.toLocaleString('en-US')} of ${counted(this.total, 'row')}`)
  }

  clear(): void {
    if (this.#isShown) showStatus('')
  }
}
