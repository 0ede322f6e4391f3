import { equalityWith, isSameHookCall, mockForHook, rowCallsOf, type HookCall } from '@mocksmith/core/adapter'
import { lazy, type Lazy } from './lazy'

/** What one call made. The value may be shown and edited; `equals` compares with it as it was made. */
interface Made {
  readonly value: unknown
  readonly equals: (other: unknown) => boolean
}

/** A whole mock, or one row of a list. It follows the refs that its callbacks read. */
interface Part {
  readonly call: HookCall
  readonly made: Lazy<Made | { readonly error: unknown }>
}

/** Makes the mock for each new state of a call, and of a list only the rows that have changed. */
export class MockParts {
  private parts: Part[] = []
  private last: { readonly call: HookCall; readonly made: readonly Made[] } | undefined

  /** The mock for `call`, or `undefined` if it is what the last call gave. */
  update(call: HookCall): { readonly value: unknown } | undefined {
    const rows = call.many ? rowCallsOf(call) : []
    const calls = rows.length > 0 ? rows : [call]
    for (const part of this.parts.splice(calls.length)) part.made.stop()
    const made = calls.map((each, i) => this.make(i, each))

    const { last } = this
    const isUnchanged = (part: Made, i: number): boolean =>
      part === last?.made[i] || Boolean(last?.made[i]?.equals(part.value))
    const isSame = last?.call.variation === call.variation && last.made.length === made.length
    this.last = { call, made }
    if (isSame && made.every(isUnchanged)) return undefined

    // New data replaces all edits, so a row that is kept has to be as it was made.
    const isEdited = (part: Made, i: number): boolean => part === last?.made[i] && !part.equals(part.value)
    const fresh = made.map((part, i) => (isEdited(part, i) ? this.make(i, calls[i] as HookCall, true) : part))
    this.last = { call, made: fresh }
    const values = fresh.map(({ value }) => value)
    return { value: call.many ? values.flat() : values[0] }
  }

  stop(): void {
    for (const part of this.parts) part.made.stop()
  }

  private make(index: number, call: HookCall, isForced = false): Made {
    let part = this.parts[index]
    if (!part || isForced || !isSameHookCall(part.call, call)) {
      part?.made.stop()
      part = this.parts[index] = { call, made: lazy(() => attempt(() => madeOf(call))) }
    }
    const made = part.made.get()
    if ('error' in made) throw made.error
    return made
  }
}

function madeOf(call: HookCall): Made {
  const value = mockForHook(call)
  return { value, equals: equalityWith(value) }
}

/** The result of `run`, or what it threw. */
export function attempt<Result>(run: () => Result): Result | { readonly error: unknown } {
  try {
    return run()
  } catch (error) {
    return { error }
  }
}
