import { interleave, offer } from '../moves'
import { fieldsOf, pairsOf } from '../pairs'
import type { Move, Problem } from '../problem'
import { columnsOf } from '../quantities'
import type { Slot } from '../slot'

/** The usual ways to write a placeholder or a mention. */
const MARKS = ['{{ }}', '${ }', '[ ]', '< >', '@ ', ': '].map((mark) => mark.split(' '))

/** Makes text from other fields: a slug, a full name, an address at a domain, a part, last digits, a template. */
export function composeText(problem: Problem): Iterable<Move> {
  const fields = fieldsOf(problem)
  const targets = fields.filter(
    (slot) => slot.core.is('string') && slot.type === 'string' && problem.isFree(slot),
  )
  if (targets.length === 0) return []
  return interleave([fromFields(problem, fields), fromLists(problem, targets, fields)])
}

function* fromFields(problem: Problem, fields: readonly Slot[]): Iterable<Move> {
  const texts = fields.filter((slot) => slot.type === 'string')
  for (const [target, source] of pairsOf(problem, texts)) {
    if (target.core.is('string')) yield* offer(problem, target, compositions(target, source))
  }
}

function compositions(target: Slot, source: Slot): string[] {
  const [own, other] = [target.value as string, source.value as string]
  const siblings = (source.parent as Slot).children
  const next = siblings[siblings.indexOf(source) + 1]
  const lower = other.toLowerCase()
  return [
    lower.replace(/\s+/g, '-'),
    lower.replace(/[^a-z\d]+/g, '-').replace(/^-|-$/g, ''),
    ...(next !== target && typeof next?.value === 'string' ? [`${other} ${next.value}`] : []),
    ...(own.includes('@') ? [own.replace(/@.*/, () => `@${other}`)] : []),
    `${own.replace(/\.\w+$/, '')}.${other}`,
    ...endsOf(other),
    other.slice(-own.length),
    other.slice(0, own.length),
    other + own,
    own + other,
    other + own.slice(other.length),
    own.slice(0, -other.length) + other,
    other.toUpperCase(),
  ]
}

/** What follows the last of each separator in a text, and what precedes the first: a fragment, a domain, a scheme. */
function endsOf(text: string): string[] {
  const separators = [...new Set(text.match(/[#@/:._ -]/g))].reverse()
  return separators
    .flatMap((mark) => [text.slice(text.lastIndexOf(mark) + 1), text.slice(0, text.indexOf(mark))])
    .filter(Boolean)
}

function* fromLists(problem: Problem, targets: readonly Slot[], fields: readonly Slot[]): Iterable<Move> {
  for (const column of fields.flatMap(columnsOf).filter(([first]) => first?.type === 'string')) {
    const marked = MARKS.map(([open, close]) =>
      column.map(({ value }) => `${open}${value}${close}`).join(' '),
    )
    const joined = [', ', ',', ' ', '/'].map((separator) => column.map(({ value }) => value).join(separator))
    for (const target of targets)
      yield* offer(problem, target, [...joined, ...marked.map((text) => `${target.value} ${text}`)])
  }
}
