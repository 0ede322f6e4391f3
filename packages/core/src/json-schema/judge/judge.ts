import { memoized } from '../../base/lazy'
import type { Node } from '../../schema/node'
import type { Rules } from '../rules'
import { partsOf, type Subschema } from '../subschema'
import { fieldOf, namedKeysOf } from '../summary'
import { typeOf, type JsonType } from '../types'
import { choiceCheck } from './choices'
import { arrayChecks, objectChecks } from './containers'
import { numberChecks, textChecks, valuesCheck } from './scalars'
import { type Check, type Judge, type Trial } from './trial'
import { unevaluatedCheck } from './unevaluated'

const NO_KEYS: readonly string[] = []

export const judgeOf: (schema: Subschema) => Judge = memoized((schema) => new SchemaJudge(schema, NO_KEYS))

/** A schema as lists of checks, one for each type of value. Each is made when such a value first comes. */
class SchemaJudge implements Judge {
  private readonly checks: Partial<Record<JsonType, readonly Check<never>[]>> = {}

  constructor(
    private readonly schema: Subschema,
    /** For a branch: the keys that the schemas around it say this side of an exchange does without. */
    private readonly excused: readonly string[],
  ) {}

  accepts(value: unknown, trial: Trial): boolean {
    const type = typeOf(value)
    let isValid = true
    for (const check of (this.checks[type] ??= this.checksFor(type))) {
      if (check(value as never, trial)) continue
      if (!trial.isListing) return false
      isValid = false
    }
    return isValid
  }

  private checksFor(type: JsonType): Check<never>[] {
    const { schema } = this
    const { choices } = schema
    const parts =
      type === 'null' ? partsOf(schema, ({ keywords }) => keywords.nullable === true) : schema.parts
    for (const { keywords } of parts) {
      if (keywords.rules?.fault) throw keywords.rules.fault
      if (keywords.rules && !takes(keywords.rules, type)) return [typeCheck(keywords.rules, type)]
    }
    const isExcused = (key: string): boolean =>
      this.excused.includes(key) || fieldOf(schema, key).note('absence') !== undefined
    const excused = choices.length > 0 ? [...this.excused, ...namedKeysOf(schema)].filter(isExcused) : NO_KEYS
    const judgeOfBranch =
      excused.length > 0 ? (branch: Subschema) => new SchemaJudge(branch, excused) : judgeOf
    return parts.flatMap((part) => [
      ...ownChecks(part, type, isExcused),
      ...(part.keywords.choices ?? [])
        .filter((choice) => choices.includes(choice))
        .map((choice) => choiceCheck(choice, type, judgeOfBranch)),
    ])
  }
}

function takes({ types, format }: Rules, type: JsonType): boolean {
  return !types || types.includes(type) || (type === 'bytes' && format === 'binary')
}

function typeCheck({ types = [], number }: Rules, type: JsonType): Check {
  const names = types.map((name) => (name === 'number' && number?.integer ? 'integer' : name))
  return (value, trial) =>
    trial.fail(() => {
      const received =
        type !== 'other' ? type : typeof value === 'number' ? value : 'a value that is not JSON'
      const message =
        types.length > 0 ? `Expected ${names.join(' or ')}, received ${received}` : 'No value is allowed'
      return { keyword: 'type', code: 'type', message, expected: { type: types[0] } }
    })
}

function ownChecks(part: Subschema, type: JsonType, isExcused: (key: string) => boolean): Check<never>[] {
  const { rules } = part.keywords
  if (!rules) return []
  const { values, number, array, object, not, foreign } = rules
  const checks: Check<never>[] = values ? [valuesCheck(values)] : []
  if (type === 'string') checks.push(...textChecks(rules))
  if (number && (type === 'number' || type === 'bigint' || type === 'Date'))
    checks.push(...numberChecks(number))
  if (array && type === 'array') checks.push(...arrayChecks(array, judgeOf))
  if (object && type === 'object') checks.push(...objectChecks(object, judgeOf, isExcused))
  const rest = type === 'array' ? array?.unevaluated : type === 'object' ? object?.unevaluated : undefined
  if (rest) checks.push(unevaluatedCheck(part, rest, judgeOf))
  if (not) checks.push(notCheck(judgeOf(not)))
  if (foreign) checks.push(foreignCheck(foreign))
  return checks
}

function notCheck(judge: Judge): Check {
  return (value, trial) =>
    !trial.passes(judge, value) ||
    trial.fail(() => ({
      keyword: 'not',
      code: 'refinement',
      message: 'It matches a schema that it must not',
    }))
}

function foreignCheck(node: Node): Check {
  return (value, trial) => {
    const verdict = trial.verdictOf(node, value)
    if (!verdict.ok && trial.isListing) trial.adopt(verdict.issues)
    return verdict.ok
  }
}
