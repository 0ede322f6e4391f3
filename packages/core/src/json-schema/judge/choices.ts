import { getOwn } from '../../base/plain'
import type { Choice, Union } from '../rules'
import type { Subschema } from '../subschema'
import { branchesByTag, constantsOf, summaryOf } from '../summary'
import type { JsonType } from '../types'
import type { JudgeOf } from './containers'
import { notAmong } from './scalars'
import type { Check, Complaint, Judge, Trial } from './trial'

/** The check of a choice, for values of one type. */
export function choiceCheck(choice: Choice, type: JsonType, judgeOf: JudgeOf): Check {
  if (choice.kind !== 'if') return unionCheck(choice, type, judgeOf)
  const [test, then, otherwise] = choice.branches.map(judgeOf) as [Judge, Judge, Judge]
  return (value, trial) => follow(trial.passes(test, value) ? then : otherwise, value, trial)
}

/** Judges a value by the one branch that it is meant for, whose faults are then its own. */
function follow(judge: Judge, value: unknown, trial: Trial): boolean {
  const isValid = trial.passes(judge, value)
  if (!isValid) trial.list(judge, value)
  return isValid
}

function unionCheck(union: Union, type: JsonType, judgeOf: JudgeOf): Check {
  const { kind, branches, discriminator } = union
  const judges = new Map(branches.map((branch) => [branch, judgeOf(branch)]))
  const judgeAt = (branch: Subschema): Judge => judges.get(branch) as Judge
  // `nullable` and `binary` let in more than the stated types.
  const ofType = branches.filter(
    (branch) => type === 'null' || type === 'bytes' || (summaryOf(branch).types?.includes(type) ?? true),
  )
  const hasTags = type === 'object' && ofType.length > 1
  return (value, trial) => {
    const named = discriminator && branchesByTag(union).get(getOwn(value, discriminator.key))
    if (named) return follow(judgeAt(named), value, trial)
    const near = hasTags ? ofType.filter((branch) => wrongTag(branch, value) === undefined) : ofType
    if (near.length === 1) return follow(judgeAt(near[0] as Subschema), value, trial)
    let matches = 0
    for (const branch of near)
      if (trial.passes(judgeAt(branch), value) && (++matches > 1 || kind === 'anyOf')) break
    if (matches === 1) return true
    return trial.fail((): Complaint => {
      if (matches > 1)
        return { keyword: kind, code: 'refinement', message: 'Expected to match only one schema of "oneOf"' }
      const listers = (near.length > 0 ? near : branches).map((branch) =>
        trial.lister(judgeAt(branch), value),
      )
      const message = `Expected to match a schema of "${kind}"`
      const unknownTag = hasTags && near.length === 0 ? tagComplaint(ofType, value) : undefined
      return (
        unknownTag ?? { keyword: kind, code: 'union', message, branches: () => listers.map((list) => list()) }
      )
    })
  }
}

/** A key under which the object has a value that the branch does not list. */
function wrongTag(branch: Subschema, object: unknown): string | undefined {
  for (const [key, values] of constantsOf(branch)) {
    const tag = getOwn(object, key)
    if (tag !== undefined && tag !== null && !values.includes(tag)) return key
  }
  return undefined
}

/** Where every branch objects to one key, that key is at fault. */
function tagComplaint(branches: readonly Subschema[], object: unknown): Complaint | undefined {
  const [key, other] = new Set(branches.map((branch) => wrongTag(branch, object)))
  if (key === undefined || other !== undefined) return undefined
  return { ...notAmong([...new Set(branches.flatMap((branch) => constantsOf(branch).get(key) ?? []))]), key }
}
