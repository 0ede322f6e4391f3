import { sourceOf } from '../../base/source'
import type { Plan } from '../../plan/plan'
import type { Issue } from '../../schema/issue'
import { withoutLiterals } from './code'

const MUST_NOT_BE_SET = /(?:not|n't) be (?:set|given|provided|present|specified)\b/i
const MUST_BE_EMPTY = /\b(?:be|stay|leave)\b.{0,20}\b(?:empty|blank|absent|omitted|unset|undefined)/i
/** "Must not be empty" and "must be empty or a URL" ask for a value after all. */
const ALLOWS_A_VALUE = /\b(?:or|never)\b|not\b|n't/i
const FIRST_ARGUMENT = /\w(?<!\bif)\(\s*([\w$]+)\s*[,)]/g
const ONE_OF = /\b(?:only one|at most one|either|exclusive)\b|(?:not|n't)\b.*\b(?:both|together|combined)\b/i
const STEM = 4

/** Whether a rule forbids a part outright: its message says so, or its code only asks whether the part is there. */
export function asksForAbsence(plan: Plan, issues: readonly Issue[], key: PropertyKey | undefined): boolean {
  return issues.some(({ message }) => forbids(message, key)) || onlyTestsPresence(plan, key)
}

/** Whether a message says that two parts cannot stand together. */
export function asksForOneOf(issues: readonly Issue[]): boolean {
  return issues.some(({ message }) => ONE_OF.test(message))
}

function forbids(message: string, key: PropertyKey | undefined): boolean {
  if (MUST_NOT_BE_SET.test(message)) return true
  if (MUST_BE_EMPTY.test(message) && !ALLOWS_A_VALUE.test(message)) return true
  // "No proxies here" and "cannot have a proxy" are about the field. "No spaces" is about its value.
  const [, subject] = /(?:^no|(?:not|n't) have(?: an?)?) (\w+)/i.exec(message) ?? []
  return typeof key === 'string' && subject?.slice(0, STEM).toLowerCase() === key.slice(0, STEM).toLowerCase()
}

function onlyTestsPresence(plan: Plan, key: PropertyKey | undefined): boolean {
  const uses = plan.node.clues.flatMap((clue) => usesIn(withoutLiterals(sourceOf(clue)), key))
  return uses.length > 0 && uses.every(Boolean)
}

/** For each use of the key (or, with no key, of the parameter): whether it only tests for presence. */
function usesIn(code: string, key: PropertyKey | undefined): boolean[] {
  const [head = '', parameter] = /^(?:function\s*\w*)?\(?\s*([\w$]+)?.*?(?:=>|\)\s*\{)/s.exec(code) ?? []
  const name = key === undefined ? parameter : String(key)
  if (name === undefined || !/^\w+$/.test(name)) return []
  const body = code.slice(head.length)
  // A helper that is handed the whole value may look at any of it.
  if ([...body.matchAll(FIRST_ARGUMENT)].some((call) => call[1] === parameter)) return [false]
  return [...body.matchAll(new RegExp(`(?:[\\w$]+\\??\\.)*\\b${name}\\b(?:\\??\\.length)?`, 'g'))].map(
    (use) => {
      const [before, after] = [body.slice(0, use.index), body.slice(use.index + use[0].length)]
      const isCondition =
        /(?:^|[!&|]|=>|(?:\bif\s*|[^\w\s]\s*)\()\s*$/.test(before) && /^\s*(?:$|[&|);}])/.test(after)
      return isCondition || /^\s*[!=]==?\s*(?:undefined|void 0|null|""|0\b)/.test(after)
    },
  )
}
