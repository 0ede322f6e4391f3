import type { Random } from '../../../base/random/random'
import type { TextFormat } from '../../../schema/rules'
import { characters, wantsDistinct } from '../words'
import { escapeRegex, type Format } from './format'
import { HEX } from './ids'

const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)'
export const IPV4 = `(?:${OCTET}\\.){3}${OCTET}`

/** The ranges that RFC 5737 keeps for documentation. */
const DOCUMENTATION = ['192.0.2.', '198.51.100.', '203.0.113.']

/** Eight groups, or fewer around one `::`. */
export function ipv6Source(): string {
  const group = '[\\da-fA-F]{1,4}'
  const upTo = (count: number): string => (count > 0 ? `(?:${group}(?::${group}){0,${count - 1}})?` : '')
  const exactly = (count: number): string => (count > 0 ? `${group}(?::${group}){${count - 1}}` : '')
  const shortened = Array.from({ length: 8 }, (_, before) => `${exactly(before)}::${upTo(7 - before)}`)
  return `(?:${[exactly(8), ...shortened].join('|')})`
}

/** The formats `ipv4`, `ipv6`, `cidrv4` and `cidrv6`, and Zod 3's `ip` and `cidr`, which allow both. */
export function address({ name }: TextFormat): Format {
  const isBlock = name.startsWith('cidr')
  const [allows4, allows6] = [!name.endsWith('6'), !name.endsWith('4')]
  return {
    get shape() {
      const v4 = IPV4 + (isBlock ? '/(?:3[0-2]|[12]?\\d)' : '')
      const v6 = ipv6Source() + (isBlock ? '/(?:12[0-8]|1[01]\\d|[1-9]?\\d)' : '')
      return new RegExp(`^(?:${[...(allows4 ? [v4] : []), ...(allows6 ? [v6] : [])].join('|')})$`)
    },
    draw(random, { min }) {
      if (allows4 && (!allows6 || min < 15)) return isBlock ? block4(random) : address4(random)
      const groups = Array.from({ length: isBlock ? 2 : 6 }, () => random.int(0x1000, 0xffff).toString(16))
      return `2001:db8:${groups.join(':')}${isBlock ? '::/64' : ''}`
    },
  }
}

/** The documentation ranges are too small for a long list, which gets private addresses. */
function address4(random: Random): string {
  if (wantsDistinct(random)) return `10.${random.below(256)}.${random.below(256)}.${random.int(1, 254)}`
  return random.pick(DOCUMENTATION) + random.int(1, 254)
}

function block4(random: Random): string {
  if (wantsDistinct(random)) return `10.${random.below(256)}.${random.below(256)}.${16 * random.below(16)}/28`
  const bits = random.below(6)
  return `${random.pick(DOCUMENTATION)}${random.below(2 ** bits) << (8 - bits)}/${24 + bits}`
}

export function mac({ delimiter = ':' }: TextFormat): Format {
  const pairs = (letters: string): string =>
    `(?:[\\d${letters}]{2}${escapeRegex(delimiter)}){5}[\\d${letters}]{2}`
  return {
    shape: new RegExp(`^(?:${pairs('a-f')}|${pairs('A-F')})$`),
    // `02` marks an address as locally administered, so it belongs to no maker.
    draw: (random) => ['02', ...Array.from({ length: 5 }, () => characters(random, HEX, 2))].join(delimiter),
  }
}

const AREA_CODES = [202, 206, 212, 213, 303, 305, 312, 404, 415, 503, 512, 602, 617, 702, 713, 808]

export function e164(): Format {
  return {
    shape: /^\+[1-9]\d{6,14}$/,
    draw(random) {
      // 555-0100 to 555-0199 are kept for fiction. A long list needs more than those.
      const line = wantsDistinct(random) ? random.int(1000, 9999) : `0${random.int(100, 199)}`
      return `+1${random.pick(AREA_CODES)}555${line}`
    },
  }
}
