import type { Random } from '../../base/random/random'
import { characters, DIGITS, word } from '../../generate/text/words'
import type { TextMaker } from './makers'

const AREA_CODES = '202 206 212 213 303 305 312 404 415 503 512 602 617 702 713 808'.split(' ')
const BASE32 = 'abcdefghijklmnopqrstuvwxyz234567'

/** What each `{name}` in a template stands for. */
const BLANKS: Record<string, (random: Random) => unknown> = {
  n: (random) => random.int(1, 9),
  nn: (random) => characters(random, DIGITS, 2),
  byte: (random) => random.int(1, 254),
  hour: (random) => String(random.int(8, 18)).padStart(2, '0'),
  minute: (random) => random.pick(['00', '15', '30', '45']),
  area: (random) => random.pick(AREA_CODES),
  word: (random) => word(random),
  base32: (random) => characters(random, BASE32, 24),
}

/**
 * Texts from templates, so that rows differ. Each group lists texts that are equally likely, parted
 * by `|` if it has one and else by spaces. The groups are tried in order, and each in a seeded order.
 */
export function templates(...groups: string[]): TextMaker {
  return function* ({ random }) {
    for (const group of groups) {
      const texts = group.split(group.includes('|') ? '|' : ' ').filter(Boolean)
      for (const text of random.shuffle(texts))
        yield text.replace(/\{(\w+)\}/g, (_, name: string) => String(BLANKS[name]?.(random)))
    }
  }
}
