import { MockError, type MockErrorCode } from '@mocksmith/core'
import { formatPath } from '@mocksmith/core/adapter'
import type { Path } from './values/paths'

/** What is wrong with a write, which decides the status that the API answers with. */
export type Breach = 'invalid' | 'conflict' | 'missing'

// A registered symbol, since a db and the api over it may come from different builds of this package.
const BREACH = Symbol.for('mocksmith.breach')

const NOT_ASYNC =
  "A table's schema cannot be async. Give it the schema without its async refinement or transform."

/** An error about an argument. */
export function badOption(message: string): MockError {
  return new MockError(message, { code: 'invalid-option' })
}

/** An error about one place in a row. `reason` is short enough to show beside a form's field. */
export function refusal(breach: Breach, path: Path, reason: string, wayOut = ''): MockError {
  return marked(errorAt('invalid-override', path, reason, wayOut), breach)
}

/** An error for a value that cannot be generated, since the rows that exist leave no room for it. */
export function impossible(breach: Breach, path: Path, reason: string, wayOut: string): MockError {
  return marked(errorAt('unsatisfiable', path, reason, wayOut), breach)
}

/** `undefined` for an error that no write of a row caused. */
export function breachOf(error: unknown): Breach | undefined {
  return error instanceof MockError ? (error as { [BREACH]?: Breach })[BREACH] : undefined
}

/** Runs `work`, and starts the message of a `MockError` from it with what was being done. */
export function attempting<T>(task: () => string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof MockError)) throw error
    const { code, path, seed, issues, cause } = error
    const { reason, advice } = code === 'async-schema' ? { reason: NOT_ASYNC, advice: '' } : error
    const details = { code, path, seed, issues, reason, advice, ...(cause === undefined ? {} : { cause }) }
    const told = new MockError(`Cannot ${task()}. ${sentenceOf(details)}`, details)
    throw code === 'callback-threw' ? told : marked(told, breachOf(error) ?? 'invalid')
  }
}

function errorAt(code: MockErrorCode, path: Path, fault: string, advice: string): MockError {
  const details = { code, path, reason: `${fault}.`, advice }
  return new MockError(sentenceOf(details), {
    ...details,
    issues: [{ code: 'custom', path, message: fault }],
  })
}

function sentenceOf({ path, reason, advice }: Pick<MockError, 'path' | 'reason' | 'advice'>): string {
  // Core's advice is several lines, and starts with those of the issues.
  const gap = advice.includes('\n') ? '\n' : ' '
  return `${path.length > 0 ? `At ${formatPath(path)}: ` : ''}${reason}${gap}${advice}`.trim()
}

function marked(error: MockError, breach: Breach): MockError {
  return Object.defineProperty(error, BREACH, { value: breach })
}
