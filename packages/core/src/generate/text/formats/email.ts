import type { Random } from '../../../base/random/random'
import { BASE36, characters, clamp, filler, LOWER, wantsDistinct, words } from '../words'
import type { Format, Room } from './format'
import { EXAMPLE_DOMAINS } from './hostname'

// prettier-ignore
const GIVEN = [
  'ada', 'alex', 'amir', 'ana', 'ben', 'chloe', 'dana', 'diego', 'elena', 'emma', 'felix', 'grace', 'hana', 'ivan',
  'jade', 'jonas', 'kai', 'lena', 'leo', 'maya', 'mei', 'nina', 'noah', 'omar', 'priya', 'rosa', 'sam', 'sofia',
  'tara', 'theo', 'yuki', 'zoe',
]
// prettier-ignore
const FAMILY = [
  'adams', 'baker', 'berg', 'chen', 'clark', 'costa', 'diaz', 'evans', 'fischer', 'garcia', 'gray', 'hall', 'ito',
  'jones', 'khan', 'kim', 'lee', 'lopez', 'martin', 'meyer', 'moore', 'novak', 'okafor', 'park', 'patel', 'reed',
  'rossi', 'sato', 'silva', 'singh', 'walker', 'young',
]

const LONGEST_LOCAL_PART = 64

export function email(): Format {
  return {
    shape: /^[\w'+-]+(?:\.[\w'+-]+)*(?<!')@(?:[a-zA-Z\d][a-zA-Z\d-]*\.)+[a-zA-Z]{2,}$/,
    placesAffixes: true,
    draw(random, room) {
      const { prefix, min, max } = room
      if (prefix.includes('@')) return prefix + restOfDomain(random, room)
      if (room.suffix.indexOf('@') > 0 && prefix === '' && room.suffix.length >= min) return room.suffix
      const domain = domainPart(random, room)
      const used = prefix.length + domain.length
      return prefix + localPart(random, min - used, max - used) + domain
    },
  }
}

/** From the `@` on. */
function domainPart(random: Random, { prefix, suffix, min, max }: Room): string {
  if (suffix.includes('@')) return suffix
  const space = max - prefix.length - (wantsDistinct(random) ? 5 : 3)
  if (suffix.startsWith('.'))
    return `@${space >= 8 + suffix.length ? 'example' : random.pick(LOWER)}${suffix}`
  if (suffix !== '') return suffix.includes('.') ? `@${suffix}` : `@example.${suffix}`
  if (space < 12) return `@${random.pick(LOWER)}${max - prefix.length >= 8 ? '.test' : '.io'}`
  const subdomain = min - LONGEST_LOCAL_PART - 13
  return `@${subdomain >= 0 ? `${words(random, subdomain || 1, '.')}.` : ''}${random.pick(EXAMPLE_DOMAINS)}`
}

function restOfDomain(random: Random, { prefix, suffix, min, max }: Room): string {
  const isWhole = /\.[a-z]{2,}$/i.test(prefix) && prefix.endsWith(suffix) && prefix.length >= min
  if (isWhole) return ''
  const ending = suffix.replace(/^.*@/, '') || (prefix.endsWith('@') ? random.pick(EXAMPLE_DOMAINS) : 'test')
  const dot = /[@.]$/.test(prefix) || ending.startsWith('.') ? '' : '.'
  const missing = min - prefix.length - dot.length - ending.length
  return missing > 0 ? `${filler(random, missing, max - min + missing, '-')}${dot}${ending}` : dot + ending
}

function localPart(random: Random, min: number, max: number): string {
  const distinct = wantsDistinct(random)
  if (distinct && max < 19) return characters(random, BASE36, Math.max(clamp(8, min, max), 1))
  const given = random.pick(GIVEN)
  let name = `${given}.${random.pick(FAMILY)}`
  if (distinct) name += random.int(1, 99_999)
  else if (random.chance(0.4)) name += random.int(1, 99)
  if (name.length > max) name = given.length <= max ? given : characters(random, LOWER, Math.max(max, 1))
  const missing = min - name.length
  if (missing <= 0) return name
  return missing > 3
    ? `${name}.${words(random, missing - 1, '.')}`
    : name + characters(random, LOWER, missing)
}
