import { sourceOf } from '../../base/source'
import type { Plan } from '../../plan/plan'
import type { Issue } from '../../schema/issue'
import { withoutLiterals } from './code'

const FORBIDS =
  /\b(?:must|should|can|may) ?(?:not|n't) (?:have|be (?:set|given|provided|present|specified))|\b(?:be|stay|leave|left)\b.{0,20}\b(?:empty|blank|absent|omitted|unset|undefined)|^no (?!such|match|valid)/i
const NEGATES = /(?:not|n't|never) (?:be|stay) (?:left )?(?:empty|blank|absent|omitted|unset|undefined)/i

/** Whether a rule forbids a part outright: its message says so, or its code only asks whether the part is there. */
export function asksForAbsence(plan: Plan, issues: readonly Issue[], key: PropertyKey | undefined): boolean {
  if (issues.some(({ message }) => FORBIDS.test(message) && !NEGATES.test(message))) return true
  const uses = plan.node.clues.flatMap((clue) => usesIn(withoutLiterals(sourceOf(clue)), key))
  return uses.length > 0 && uses.every(Boolean)
}

/** For each use of the key (or, with no key, of the parameter): whether it only tests for presence. */
function usesIn(code: string, key: PropertyKey | undefined): boolean[] {
  const [head = '', parameter] = /^(?:function\s*\w*)?\(?\s*([\w$]+)?.*?(?:=>|\)\s*\{)/s.exec(code) ?? []
  const name = key === undefined ? parameter : String(key)
  if (name === undefined || !/^\w+$/.test(name)) return []
  const body = code.slice(head.length)
  return [...body.matchAll(new RegExp(`(?:[\\w$]+\\??\\.)*\\b${name}\\b(?:\\??\\.length)?`, 'g'))].map(
    (use) => {
      const [before, after] = [body.slice(0, use.index), body.slice(use.index + use[0].length)]
      const isCondition =
        /(?:^|[!&|]|=>|(?:\bif\s*|[^\w\s]\s*)\()\s*$/.test(before) && /^\s*(?:$|[&|);}])/.test(after)
      return isCondition || /^\s*[!=]==?\s*(?:undefined|void 0|null|""|0\b)/.test(after)
    },
  )
}
