import { word } from '../../generate/text/words'
import type { Problem } from '../problem'
import type { Slot } from '../slot'

const MAX_DRAWS = 30

/** A slot's text, carried on with more of its kind until it has `count` words. */
export function withWords(problem: Problem, slot: Slot, count: number): string {
  const words = String(slot.value ?? '').match(/\S+/g) ?? ([] as string[])
  for (let draws = 0; words.length < count; draws++) {
    const more = draws < MAX_DRAWS ? problem.drawFor(slot) : undefined
    words.push(...(typeof more === 'string' && more.includes(' ') ? more.split(' ') : [word(problem.random)]))
  }
  return words.slice(0, count).join(' ')
}
