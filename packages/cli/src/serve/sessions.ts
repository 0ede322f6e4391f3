import type { MockApi } from '@mocksmith/backend'
import { say } from '../io/terminal'

export const SESSION_HEADER = 'x-mocksmith-session'

/** Room for many more test workers than a machine has, each with a session for its current test. */
const MAX_SESSIONS = 100

/** A fork of an API for each value of the session header. The one that has been idle longest makes room. */
export class Sessions {
  readonly #forks = new Map<string, MockApi>()
  #hasDropped = false

  constructor(private readonly main: MockApi) {}

  apiFor({ headers }: Request): MockApi {
    const name = headers.get(SESSION_HEADER)
    if (!name) return this.main
    const fork = this.#forks.get(name) ?? this.main.fork()
    // A map keeps the order of insertion, so the latest goes to its end.
    this.#forks.delete(name)
    this.#forks.set(name, fork)
    if (this.#forks.size > MAX_SESSIONS) this.#dropIdlest()
    return fork
  }

  #dropIdlest(): void {
    const [idlest] = this.#forks.keys()
    this.#forks.delete(idlest as string)
    if (!this.#hasDropped)
      say(`Only the ${MAX_SESSIONS} latest sessions are kept. An older one starts afresh.`)
    this.#hasDropped = true
  }
}
