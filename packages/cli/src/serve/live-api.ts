import { existsSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { removeOldDrafts } from '../io/draft'
import { say } from '../io/terminal'
import { faultIn } from '../state/contents'
import { StateFile } from '../state/state-file'
import type { Edition } from './edition'
import { isRead, problem } from './responses'

/** How long a new edition waits for writes that are under way. */
const PATIENCE_MS = 10_000

/** The API that is being served, whose data outlasts a change of edition and, with a state file, a restart. */
export class LiveApi {
  /** Why the latest edit of the user's files is not being served. */
  fault: string | undefined
  #edition: Edition
  #state: StateFile | undefined
  readonly #writes = new Set<Promise<unknown>>()
  #changing: Promise<unknown> | undefined

  /** @throws if the state file exists and cannot be used. */
  constructor(
    edition: Edition,
    readonly statePath: string | undefined,
  ) {
    this.#edition = edition
    if (statePath === undefined) return
    this.#state = new StateFile(statePath, edition.api.db)
    if (existsSync(statePath)) this.#state.read()
  }

  get edition(): Edition {
    return this.#edition
  }

  /** Makes the state file if there is none, so that a place which cannot be written to shows at once. */
  openState(): void {
    if (this.statePath === undefined) return
    if (this.#edition.isGenerated) this.#state?.write()
    removeOldDrafts(this.statePath)
  }

  async handle(request: Request): Promise<Response> {
    if (isRead(request)) return this.#answer(request)
    while (this.#changing) await this.#changing
    const answer = this.#answer(request)
    this.#writes.add(answer)
    return answer.finally(() => this.#writes.delete(answer))
  }

  async #answer(request: Request): Promise<Response> {
    const [edition, state] = [this.#edition, this.#state]
    const { db } = edition.api
    state?.follow()
    const revision = db.$revision
    const response = await edition.handle(request, {
      ownRows: state?.ownRows,
      fault: this.fault,
      stateFile: this.statePath,
    })
    if (edition === this.#edition) {
      // A route of the user's own may write, whatever its method.
      await state?.saved()
      return response
    }
    const isLost = db.$revision !== revision && !isRead(request)
    return isLost
      ? problem(503, 'The schemas were reloaded during this request, and it was not kept. Send it again.')
      : response
  }

  /** Serves `next` from now on. If that would lose what the state file holds, it throws and changes nothing. */
  async change(next: Edition): Promise<void> {
    this.#changing = Promise.race([Promise.allSettled(this.#writes), setTimeout(PATIENCE_MS)])
    try {
      await this.#changing
      await this.#state?.saved()
      this.#state?.follow()
      await next.start(next.api.scenarios.find((name) => name === this.#edition.scenario))
      if (this.statePath !== undefined) this.#state = this.#stateFor(next, this.statePath)
      else if (!this.#edition.isGenerated) this.#carryOver(next)
      this.#edition = next
    } finally {
      this.#changing = undefined
    }
  }

  #stateFor(next: Edition, path: string): StateFile {
    const state = new StateFile(path, next.api.db)
    if (!existsSync(path) || (this.#edition.isGenerated && this.#state?.isKnown)) state.write(this.#state)
    else state.read()
    return state
  }

  #carryOver(next: Edition): void {
    try {
      next.api.db.$restore(this.#edition.api.db.$snapshot())
      say('The rows have been written to, so they are kept. Restart to generate them anew.')
    } catch (error) {
      say(`The rows no longer fit, so they are generated anew. ${faultIn(error)}`)
    }
  }
}
