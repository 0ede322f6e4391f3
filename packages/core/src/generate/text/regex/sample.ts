import type { Random } from '../../../base/random/random'
import { BLOCK, clamp, MAX_TEXT_LENGTH, wantsDistinct } from '../words'
import { asOneWord, sampleRun } from './sample-run'
import type { Branch, Pattern, Tree, TreeOf } from './tree'
import { mostVaried } from './variety'

/** How far past its least length a sample may grow. Nested repeats would otherwise multiply. */
const MOST_GROWTH = 200

/** One of the branches that can give `min` to `max` characters, if there is any. */
export function pickBranch(
  random: Random,
  { branches }: Pattern,
  min: number,
  max: number,
): Branch | undefined {
  const fits = ({ body, atStart, atEnd }: Branch): boolean =>
    body.min <= max && (body.max >= min || !atStart || !atEnd)
  if (branches.length === 1) return fits(branches[0] as Branch) ? branches[0] : undefined
  const fitting = branches.filter(fits)
  const filled = fitting.filter(({ body }) => body.max > 0)
  if (filled.length === 0) return fitting[0]
  return random.pick(wantsDistinct(random) ? mostVaried(filled, ({ body }) => body) : filled)
}

/**
 * Natural text in the shape of `tree`, as near to `min`..`max` characters as one pass gets.
 * Assertions are skipped. Gives `undefined` on meeting a class with no members.
 */
export function sample(random: Random, tree: Tree, min: number, max: number): string | undefined {
  const sampler = new Sampler(random)
  const text = sampler.draw(tree, min, Math.min(max, Math.max(min, tree.min) + MOST_GROWTH, MAX_TEXT_LENGTH))
  return sampler.failed ? undefined : text
}

class Sampler {
  failed = false
  private captures: Map<number, string> | undefined

  constructor(private readonly random: Random) {}

  draw(tree: Tree, wantedMin: number, wantedMax: number): string {
    if (tree.kind === 'text') return tree.text
    const min = clamp(wantedMin, tree.min, tree.max)
    const max = clamp(wantedMax, min, tree.max)
    switch (tree.kind) {
      case 'set':
        return tree.set.pool.chars.length > 0 ? this.random.pick(tree.set.pool.chars) : this.fail()
      case 'sequence':
        return this.sequence(tree.items, min, max)
      case 'choice': {
        const fitting = tree.items.filter((item) => item.min <= max && item.max >= Math.max(min, 1))
        const possible = fitting.length > 0 ? fitting : tree.items.filter((item) => item.min <= max)
        const options = wantsDistinct(this.random) ? mostVaried(possible, (item) => item) : possible
        return this.draw(this.random.pick(options), min, max)
      }
      case 'repeat':
        return this.repeat(tree, min, max)
      case 'capture': {
        const text = this.draw(tree.body, min, max)
        ;(this.captures ??= new Map()).set(tree.group, text)
        return text
      }
      case 'reference':
        return tree.groups.map((group) => this.captures?.get(group) ?? '').join('')
      default:
        return ''
    }
  }

  private fail(): string {
    this.failed = true
    return ''
  }

  private sequence(items: readonly Tree[], min: number, max: number): string {
    let text = ''
    let restMin = 0
    for (const item of items) restMin += item.min
    const isLoose = min <= restMin
    for (let i = 0; i < items.length; i++) {
      const item = items[i] as Tree
      restMin -= item.min
      const share = isLoose || item.min === item.max ? 0 : shareOf(items, i, min - text.length)
      const room = max - text.length - restMin
      const piece = this.draw(item, share, room)
      const before = items[i - 1]
      // `[A-Z][a-z]*` reads better as one word than as a letter before a word.
      const whole =
        before?.kind === 'set' && item.kind === 'repeat' && asOneWord(this.random, before.set, item, piece)
      text = whole ? text.slice(0, -1) + whole : text + piece
    }
    return text
  }

  private repeat(tree: TreeOf<'repeat'>, min: number, max: number): string {
    const { body } = tree
    if (body.kind === 'set') {
      if (body.set.pool.chars.length === 0) return tree.least > 0 ? this.fail() : ''
      return sampleRun(this.random, tree, body.set, min, max)
    }
    const fewest = Math.max(tree.least, Math.ceil(min / body.max), min > 0 ? 1 : 0)
    const most = Math.min(tree.most, Math.floor(max / Math.max(body.min, 1)))
    let text = ''
    for (let left = Math.max(fewest, Math.min(most, this.rounds(tree, min))); left > 0; left--) {
      const share = Math.ceil((min - text.length) / left)
      const room = max - text.length
      const round = this.draw(body, share, Math.max(share, Math.floor(room / left)))
      // Very many rounds are mostly copies, so that millions of characters stay quick.
      const copies = left > BLOCK ? Math.min(left >> 6, Math.floor(room / (round.length || 1))) : 1
      if (text.length + round.length * copies > MAX_TEXT_LENGTH * 2) return this.fail()
      text += copies > 1 ? round.repeat(copies) : round
      left -= Math.max(copies - 1, 0)
    }
    return text
  }

  private rounds({ body, least, most }: TreeOf<'repeat'>, min: number): number {
    if (least === most) return least
    const needed = Math.round(min / Math.max(body.usual, 1))
    if (wantsDistinct(this.random)) return Math.max(needed, Math.ceil(8 / Math.max(body.usual, 1)))
    if (least === 0 && this.random.chance(most === 1 ? 0.35 : 0.15)) return needed
    const fewest = Math.max(least, body.usual <= 2 && most > 4 ? 4 : 1)
    return Math.max(needed, fewest + this.random.below(body.usual <= 2 ? 3 : 2))
  }
}

/** The least that `items[index]` should give, for the items from it onwards to reach `needed`. */
function shareOf(items: readonly Tree[], index: number, needed: number): number {
  const own = items[index] as Tree
  let [restMax, restUsual, growing] = [0, 0, 1]
  for (const item of items.slice(index + 1)) {
    restMax += item.max
    restUsual += item.usual
    if (item.max > item.usual) growing++
  }
  const shortfall = needed - restUsual - own.usual
  return Math.max(needed - restMax, shortfall > 0 ? Math.floor(own.usual + shortfall / growing) : 0)
}
