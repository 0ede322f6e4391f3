// The terms that chance, the story or a list gives.
import { hashText } from '../../base/random/hash'
import { isMishap } from '../read'
import type { Scene } from './scene'
import { hourOfSpan, lengthOfSpan } from './spans'
import { hasPassed, isDone, isPaid } from './story'
import type { Source, Term } from './system'

/** The share of its whole that a part takes. A sum of money is mostly paid in full or not at all. */
function shareOf({ of: part, rivals, isDebt }: Extract<Source, { kind: 'share' }>, scene: Scene): number {
  const [{ event, marks }, random] = [part, scene.shared(hashText(part.phrase))]
  const story = scene.realistic ? scene.record : undefined
  if (marks.has('average')) return 0.7 + 0.2 * random.float()
  if (story && isDebt) return Number(!isPaid(story))
  const isSeldom = event !== undefined && isMishap(event)
  if (event && part.isMoney)
    return story ? Number(hasPassed(story, event)) : random.pick(isSeldom ? [0, 0, 0, 0.25] : [1, 1, 0.5, 0])
  if (story && marks.has('done') && isDone(story)) return 1
  return (isSeldom ? 0.1 * random.float() : 0.2 + 0.7 * random.float()) / rivals
}

export function valueOfSource({ name, source }: Term, scene: Scene): number {
  switch (source?.kind) {
    case 'between':
      return source.min === source.max
        ? source.min
        : source.min + (source.max - source.min) * scene.shared(hashText(name)).float()
    case 'share':
      return shareOf(source, scene)
    case 'length':
      return lengthOfSpan(source.of, scene)
    case 'hour':
      return hourOfSpan(source.of, scene)
    case 'count':
    case 'room': {
      const items = scene.record?.value(source.list.key as string)
      return !Array.isArray(items)
        ? NaN
        : source.kind === 'room' && items.length > 0
          ? Infinity
          : items.length
    }
    default:
      return NaN
  }
}
