import type { Random } from '../../../base/random/random'
import { filler } from '../words'
import type { Format, Room } from './format'

/** Reserved by RFC 2606, so that no mock points at a real server. */
export const EXAMPLE_DOMAINS = ['example.com', 'example.org', 'example.net']

const LONGEST_NAME = 253

export function hostname(): Format {
  return {
    shape: /^[a-z\d](?:[a-z\d-]*[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]*[a-z\d])?)*$/i,
    check: (text) => text.length <= LONGEST_NAME && !/[^.]{64}/.test(text),
    placesAffixes: true,
    draw: (random, room) => (room.min > LONGEST_NAME ? undefined : drawHost(random, room)),
  }
}

function drawHost(random: Random, { prefix, suffix, min, max }: Room): string {
  const space = max - prefix.length
  let ending = suffix
  if (suffix === '') ending = space >= 15 ? `.${random.pick(EXAMPLE_DOMAINS)}` : space >= 6 ? '.test' : ''
  else if (/^\.[a-z]+$/i.test(suffix) && space >= suffix.length + 12) ending = `.example${suffix}`
  else if (/^[a-z\d]/i.test(suffix)) {
    if (space < suffix.length + 2) return prefix + suffix
    ending = `.${suffix}`
  }
  const used = prefix.length + ending.length
  const label = filler(random, Math.max(min - used, 1), Math.max(max - used, 1), '.')
  return prefix + label.replace(/([^.]{61})[^.](?=[^.])/g, '$1.') + ending
}
