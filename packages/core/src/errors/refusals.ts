import { LIMITS } from '../base/limits'
import { show, showCount } from '../base/show'
import type { ReportedIssue } from '../base/types/issue'
import type { Path } from '../base/types/options'
import type { Issue } from '../schema/issue'
import { suggest } from './nearest'
import { Refusal } from './refusal'

/** Who supplied a value. */
export type Source = 'override' | 'generator'

const fromRoot = (path: Path, issues: readonly Issue[]): ReportedIssue[] =>
  issues.map((issue) => ({ ...issue.reported, path: [...path, ...issue.path] }))

/** The path that all issues share, where there is one beneath `path`. */
const blamed = (path: Path, issues: readonly Issue[]): Path => {
  const first = issues[0]?.path ?? []
  const differs = first.findIndex((key, i) => issues.some((issue) => issue.path[i] !== key))
  return [...path, ...(differs < 0 ? first : first.slice(0, differs))]
}

const BYPASS = 'or wrap the value in unchecked() if it is meant to be invalid.'

export function unreadable(path: Path, reason: string, isInDocument: boolean): Refusal {
  return new Refusal(
    'invalid-schema',
    path,
    reason,
    isInDocument
      ? 'Correct the document there.'
      : 'Pass a schema of Zod, Valibot or ArkType, or jsonSchema(document).',
  )
}

export function rejectedValue(path: Path, source: Source, value: unknown, issues: readonly Issue[]): Refusal {
  const reason = `the schema rejects the ${source === 'override' ? 'override' : "generator's value"} (${show(value)}).`
  const slip = path.length === 0 && source === 'override' ? slipAtRoot(value, issues) : ''
  const wayOut = `${slip}The mock has drifted from the schema: correct the ${source} (it states the input, before any transform), ${BYPASS}`
  return new Refusal('invalid-override', blamed(path, issues), reason, wayOut, {
    issues: fromRoot(path, issues),
  })
}

function slipAtRoot(value: unknown, [issue]: readonly Issue[]): string {
  if (issue?.code !== 'type' || issue.path.length > 0) return ''
  if (value === null) return 'For no overrides, pass undefined. '
  if (Array.isArray(value)) return 'For one mock from each of these, call mockMany(schema, rows). '
  return typeof value === 'number' ? 'For a number of mocks, call mockMany(schema, count). ' : ''
}

export function invalidOverride(path: Path, reason: string, wayOut: string): Refusal {
  return new Refusal('invalid-override', path, reason, wayOut)
}

/** `isOption` says that the key may be an option, written where the overrides go. */
export function unknownKey(
  path: Path,
  key: PropertyKey,
  known: readonly PropertyKey[],
  isOption: boolean,
): Refusal {
  const slip = `Options follow the overrides, as in mock(schema, {}, { ${String(key)}: … }). `
  const wayOut = (isOption ? slip : '') + suggest(String(key), known.map(String), 'keys')
  return new Refusal('unknown-key', [...path, key], `the schema has no key "${String(key)}".`, wayOut)
}

export function callbackThrew(path: Path, cause: unknown): Refusal {
  const wayOut =
    'Mend the callback. It gets { faker, index, path }; to read other fields, write derive((parent) => value).'
  return new Refusal('callback-threw', path, `its callback threw ${String(cause)}`, wayOut, { cause })
}

export function contradictory(path: Path, reason: string): Refusal {
  return new Refusal(
    'unsatisfiable',
    path,
    reason,
    'No value can pass: correct the schema, or make this part optional.',
  )
}

export function notFound(path: Path, what: string): Refusal {
  return new Refusal('unsatisfiable', path, `found no ${what}.`)
}

export function searchFailed(
  path: Path,
  attempts: number,
  issues: readonly Issue[],
  suspect: Source | undefined,
): Refusal {
  const details = { issues: fromRoot(path, issues) }
  const reason = `none of ${showCount(attempts)} attempts passed the schema's checks`
  if (!suspect) return new Refusal('unsatisfiable', blamed(path, issues), `${reason}.`, undefined, details)
  const wayOut = `What you give is never changed: correct it, ${BYPASS} If it is right, state more:`
  return new Refusal(
    'invalid-override',
    blamed(path, issues),
    `${reason} with these ${suspect}s.`,
    wayOut,
    details,
  )
}

/** The search at `path` passed only by emptying the part at `part`, which starts there. */
export function passedOnlyEmpty(path: Path, part: Path, issues: readonly Issue[]): Refusal {
  const reason = "no value was found for it that passes the schema's checks."
  return new Refusal('unsatisfiable', [...path, ...part], reason, undefined, {
    issues: fromRoot(path, issues),
  })
}

export function endlessRecursion(path: Path): Refusal {
  const wayOut =
    'Give the recursion an exit: .optional(), .nullable(), an array that may be empty, or another union branch.'
  return new Refusal('endless-recursion', path, 'the schema requires itself without end.', wayOut)
}

export function needsAsync(path: Path): Refusal {
  const reason = 'the schema has an async refinement, transform or promise.'
  return new Refusal(
    'async-schema',
    path,
    reason,
    "Await mockAsync(schema), mockInputAsync, mockManyAsync or a factory's buildAsync.",
  )
}

export function overLimit(path: Path, limit: keyof typeof LIMITS): Refusal {
  const count = showCount(LIMITS[limit])
  const stream = 'Lower the size, or take items one at a time from mockStream(itemSchema).'
  const [reason, wayOut] = {
    characters: [`it needs a string or file of over ${count} characters.`, 'Lower its minimum.'],
    items: [`it needs over ${count} items.`, stream],
    values: [`one mock would need over ${count} values.`, stream],
    nesting: [`it needs nesting over ${count} levels deep.`, 'Make one level optional, or nest less deeply.'],
  }[limit] as [string, string]
  return new Refusal('limit', path, reason, wayOut)
}
