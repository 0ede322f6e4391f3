import type { Plain } from '../../base/plain'
import { schemasOfKey, type Rules } from '../rules'
import { NOTHING, type Subschema } from '../subschema'
import { presentKeys } from '../types'
import { refuseKey, type JudgeOf } from './containers'
import { all, type Check, type Trial } from './trial'

/** The check of `unevaluatedProperties` or `unevaluatedItems`, which `owner` states as `rest`. */
export function unevaluatedCheck(
  owner: Subschema,
  rest: Subschema,
  judgeOf: JudgeOf,
): Check<Plain | unknown[]> {
  return (value, trial) => {
    const others = rulesApplying(owner, value, trial, judgeOf)
    const isLeftOver = (key: string | number): boolean =>
      !others.some((rules) => {
        const { object, array } = rules
        const own = typeof key === 'string' ? object : array
        if (own?.unevaluated && rules !== owner.keywords.rules) return true
        if (typeof key === 'string') return object && schemasOfKey(object, key).length > 0
        if (array && (key < array.prefix.length || array.rest)) return true
        return array?.contains && trial.passes(judgeOf(array.contains.schema), (value as unknown[])[key])
      })
    const keys: (string | number)[] = Array.isArray(value) ? [...value.keys()] : presentKeys(value)
    return all(keys.filter(isLeftOver), trial, (key) =>
      rest === NOTHING && typeof key === 'string'
        ? refuseKey(key, 'unevaluatedProperties', trial)
        : trial.at(key, judgeOf(rest), (value as Plain)[key]),
    )
  }
}

/** The rules of a schema's parts, and of each branch that the value takes. */
export function rulesApplying(schema: Subschema, value: unknown, trial: Trial, judgeOf: JudgeOf): Rules[] {
  const passes = (branch: Subschema): boolean => trial.passes(judgeOf(branch), value)
  const schemas = new Set([schema])
  for (const { choices } of schemas)
    for (const { kind, branches } of choices) {
      const taken =
        kind !== 'if' ? branches.filter(passes) : passes(branches[0]) ? branches.slice(0, 2) : [branches[2]]
      for (const branch of taken) schemas.add(branch)
    }
  return [...new Set([...schemas].flatMap(({ rules }) => rules))]
}
