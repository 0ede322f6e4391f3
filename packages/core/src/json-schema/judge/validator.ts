import { LIMITS } from '../../base/limits'
import {
  isStackOverflow,
  objection,
  threw,
  validateAsync,
  type Rejected,
  type Validator,
  type Verdict,
} from '../../schema/verdict'
import type { Subschema } from '../subschema'
import { judgeOf } from './judge'
import { outputOf } from './output'
import { TooDeep, Trial } from './trial'

/** Judges values by a JSON Schema. The output is the value itself: nothing is filled in or stripped. */
export class JsonValidator implements Validator {
  /** `absent` gives the output for `undefined`, in a field that may be left out. */
  constructor(
    private readonly schema: Subschema,
    private readonly absent?: () => unknown,
  ) {}

  validate(value: unknown): Verdict {
    return this.judge(value, new Trial())
  }

  /** Judges again each time that the schema of another library has had to be awaited. */
  async validateAsync(value: unknown): Promise<Verdict> {
    for (let trial = new Trial(); ;) {
      const verdict = this.judge(value, trial)
      if (verdict.ok || !verdict.needsAsync) return verdict
      const { foreign } = trial
      for (const [node, verdicts] of foreign ?? [])
        for (const [part, known] of verdicts)
          if (!known.ok && known.needsAsync) {
            const awaited = await validateAsync(node.validators, part)
            verdicts.set(part, awaited.ok ? awaited : { ok: false, issues: awaited.issues })
          }
      trial = Object.assign(new Trial(), { foreign })
    }
  }

  private judge(value: unknown, trial: Trial): Verdict {
    if (value === undefined && this.absent) return { ok: true, output: this.absent() }
    try {
      const judge = judgeOf(this.schema)
      if (!judge.accepts(value, trial)) {
        const issues = trial.lister(judge, value)()
        return unawaited(trial) ?? { ok: false, issues }
      }
      return (
        unawaited(trial) ?? { ok: true, output: trial.foreign ? outputOf(this.schema, value, trial) : value }
      )
    } catch (error) {
      if (!(error instanceof TooDeep) && !isStackOverflow(error)) return threw(error)
      return objection('rule', `The value nests too deeply: the limit is ${LIMITS.nesting} levels`, 'nesting')
    }
  }
}

/** Whether a schema accepts a value. One that cannot be read accepts none. */
export function accepts(schema: Subschema, value: unknown): boolean {
  try {
    return judgeOf(schema).accepts(value, new Trial())
  } catch {
    return false
  }
}

function unawaited({ foreign }: Trial): Rejected | undefined {
  for (const verdicts of foreign?.values() ?? [])
    for (const verdict of verdicts.values()) if (!verdict.ok && verdict.needsAsync) return verdict
  return undefined
}
