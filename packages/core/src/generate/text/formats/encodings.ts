import type { Random } from '../../../base/random/random'
import type { TextFormat } from '../../../schema/rules'
import {
  BASE36,
  BLOCK,
  characters,
  clamp,
  DIGITS,
  filler,
  LOWER,
  UPPER,
  wantsDistinct,
  words,
} from '../words'
import type { Format } from './format'
import { HEX } from './ids'

const BASE64 = `${UPPER}${LOWER}${DIGITS}+/`
export const BASE64URL = `${UPPER}${LOWER}${DIGITS}-_`

const HASH_BYTES = { md5: 16, sha1: 20, sha256: 32, sha384: 48, sha512: 64 }

/** Encodes text whose characters are bytes, with no padding. */
export function encode(bytes: string, alphabet = BASE64URL): string {
  let text = ''
  for (let bit = 0; bit < bytes.length * 8; bit += 6) {
    const pair = (bytes.charCodeAt(bit >> 3) << 8) | (bytes.charCodeAt((bit >> 3) + 1) || 0)
    text += alphabet[(pair >> (10 - (bit & 7))) & 63]
  }
  return text
}

export function decode(text: string): string {
  let bytes = ''
  for (let bit = 0; bit + 8 <= text.length * 6; bit += 8) {
    const at = Math.floor(bit / 6)
    const pair = (BASE64URL.indexOf(text.charAt(at)) << 6) | BASE64URL.indexOf(text.charAt(at + 1))
    bytes += String.fromCharCode((pair >> (4 - (bit % 6))) & 255)
  }
  return bytes
}

function padded(text: string): string {
  return text + '='.repeat(-text.length & 3)
}

/** As `btoa`, which core cannot count on. */
export function encodeBase64(bytes: string): string {
  return padded(encode(bytes, BASE64))
}

/** Encoded words, so that a schema that decodes them gets valid text. */
function encodedWords(random: Random, bytes: number, alphabet: string): string {
  if (wantsDistinct(random) && bytes <= BLOCK) return encode(characters(random, BASE36, bytes), alphabet)
  const blocks = Math.floor(bytes / BLOCK)
  const start = blocks > 0 ? encode(`${words(random, BLOCK - 1, ' ')} `, alphabet).repeat(blocks) : ''
  return start + encode(words(random, bytes % BLOCK, ' '), alphabet)
}

export function base64(): Format {
  return {
    shape: /^[A-Za-z\d+/]*={0,2}$/,
    check: (text) => text.length % 4 === 0,
    draw(random, { min, max }) {
      const groups = clamp(7, Math.ceil(min / 4), Math.floor(max / 4))
      const spare = groups > 0 && !wantsDistinct(random) ? random.below(3) : 0
      return padded(encodedWords(random, groups * 3 - spare, BASE64))
    },
  }
}

export function base64url(): Format {
  return {
    shape: /^[\w-]*$/,
    check: (text) => text.length % 4 !== 1,
    draw(random, { min, max }) {
      let length = clamp(28, min, max)
      if (length % 4 === 1) length += length < max ? 1 : -1
      return encodedWords(random, Math.floor((length * 3) / 4), BASE64URL)
    },
  }
}

export function hex(): Format {
  return {
    shape: /^[\da-fA-F]*$/,
    draw(random, { min, max }) {
      const length = clamp(16, min + (min % 2), max)
      return characters(random, HEX, Math.min(length, max))
    },
  }
}

/** Formats such as `md5_hex` and `sha256_base64url`. */
export function hash({ name }: TextFormat): Format {
  const [algorithm, encoding] = name.split('_')
  const size = HASH_BYTES[algorithm as keyof typeof HASH_BYTES]
  if (encoding === 'hex') {
    return {
      shape: new RegExp(`^[\\da-fA-F]{${size * 2}}$`),
      draw: (random) => characters(random, HEX, size * 2),
    }
  }
  const length = Math.ceil((size * 4) / 3)
  const isUrl = encoding === 'base64url'
  const padding = isUrl ? '' : '='.repeat(-length & 3)
  return {
    shape: new RegExp(`^[A-Za-z\\d${isUrl ? '_-' : '+/'}]{${length}}${padding}$`),
    draw(random) {
      const bytes = String.fromCharCode(...Array.from({ length: size }, () => random.below(256)))
      return encode(bytes, isUrl ? BASE64URL : BASE64) + padding
    },
  }
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

export function jsonString(): Format {
  return {
    shape: /^[^]+$/,
    check: (text) => parseJson(text) !== undefined,
    draw(random, { min, max }) {
      if (max < 12) return random.int(1, 9) + characters(random, DIGITS, max - 1)
      return `{"name":"${filler(random, min - 11, max - 11, ' ')}"}`
    },
  }
}
