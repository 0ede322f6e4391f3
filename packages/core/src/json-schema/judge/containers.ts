import type { Plain } from '../../base/plain'
import { schemasOfKey, type ArrayRules, type ObjectRules } from '../rules'
import { NOTHING, type Subschema } from '../subschema'
import { canonical, presentKeys } from '../types'
import { sizeChecks } from './scalars'
import { all, type Check, type Judge, type Trial } from './trial'

export type JudgeOf = (schema: Subschema) => Judge

export function arrayChecks(rules: ArrayRules, judgeOf: JudgeOf): Check<unknown[]>[] {
  const { contains, unique } = rules
  const [prefix, rest] = [rules.prefix.map(judgeOf), rules.rest && judgeOf(rules.rest)]
  const size = rules.rest === NOTHING ? { min: rules.min, max: Math.min(rules.max, prefix.length) } : rules
  const checks = sizeChecks<unknown[]>(size, 'Items', 'item', ({ length }) => length)
  if (rest || prefix.length > 0)
    checks.push((items, trial) =>
      all(items.keys(), trial, (i) => {
        const judge = prefix[i] ?? (rules.rest === NOTHING ? undefined : rest)
        return !judge || trial.at(i, judge, items[i])
      }),
    )
  if (contains) {
    const judge = judgeOf(contains.schema)
    const { min, max } = contains
    checks.push((items, trial) => {
      const { length } = items.filter((item) => trial.passes(judge, item))
      const message = `Expected ${length < min ? `at least ${min}` : `at most ${max}`} of the items to match "contains"`
      return (
        (length >= min && length <= max) ||
        trial.fail(() => ({ keyword: 'contains', code: 'refinement', message }))
      )
    })
  }
  if (unique)
    checks.push(
      (items, trial) =>
        new Set(items.map(canonical)).size === items.length ||
        trial.fail(() => ({ keyword: 'uniqueItems', code: 'refinement', message: 'Items must be unique' })),
    )
  return checks
}

/** `isExcused` says whether a required key may be missing all the same. */
export function objectChecks(
  rules: ObjectRules,
  judgeOf: JudgeOf,
  isExcused: (key: string) => boolean,
): Check<Plain>[] {
  const { properties, required, patterns, additional, names } = rules
  const checks = sizeChecks<Plain>(rules, 'Properties', 'key', (object) => presentKeys(object).length)
  if (required.length > 0)
    checks.push((object, trial) =>
      all(
        required,
        trial,
        (key) =>
          (object[key] !== undefined && Object.hasOwn(object, key)) ||
          isExcused(key) ||
          trial.fail(() => ({ keyword: 'required', code: 'type', key, message: 'Required' })),
      ),
    )
  if (names) {
    const judge = judgeOf(names)
    const complain = (key: string) => () => ({
      keyword: 'propertyNames',
      key,
      message: 'This name is not allowed',
    })
    checks.push((object, trial) =>
      all(presentKeys(object), trial, (key) => trial.passes(judge, key) || trial.fail(complain(key))),
    )
  }
  const named = new Map([...(properties ?? [])].map(([key, schema]) => [key, judgeOf(schema)]))
  const checkKey = (key: string, part: unknown, trial: Trial): boolean => {
    const judge = patterns.length === 0 ? named.get(key) : undefined
    if (judge) return trial.at(key, judge, part)
    const schemas = schemasOfKey(rules, key)
    if (schemas[0] === NOTHING && additional === NOTHING) return refuseKey(key, 'additionalProperties', trial)
    return all(schemas, trial, (schema) => trial.at(key, judgeOf(schema), part))
  }
  if (named.size > 0 || patterns.length > 0 || additional)
    checks.push((object, trial) =>
      all(Object.keys(object), trial, (key) => {
        const part = object[key]
        return part === undefined || checkKey(key, part, trial)
      }),
    )
  return checks
}

export function refuseKey(key: string, keyword: string, trial: Trial): false {
  return trial.fail(() => ({
    keyword,
    code: 'unknown-keys',
    message: `Unknown key ${JSON.stringify(key)}`,
    expected: { withoutKeys: [key] },
  }))
}
