import type { TextFormat } from '../../../schema/rules'
import { characters, clamp } from '../words'
import { BASE64URL, decode, encode, parseJson } from './encodings'
import type { Format } from './format'
import { recentInstant } from './time'

const SIGNATURE_LENGTH = 43

export function jwt({ alg }: TextFormat): Format {
  const header = encode(JSON.stringify({ alg: alg ?? 'HS256', typ: 'JWT' }))
  const shortHeader = encode(JSON.stringify({ alg: alg ?? 'HS256' }))
  return {
    // Zod 4 reads the header as plain base64 and Zod 3 as base64url, so it keeps to what they share.
    shape: /^[A-Za-z\d]+\.[\w-]+\.[\w-]*$/,
    check(text) {
      const first = text.slice(0, text.indexOf('.'))
      const fields = parseJson(decode(first)) as { alg?: unknown; typ?: unknown } | null | undefined
      if (first.length % 4 === 1 || !fields?.alg || (alg && fields.alg !== alg)) return false
      return fields.typ === undefined || fields.typ === 'JWT'
    },
    draw(random, { min, max }, refDate) {
      const sub = String(random.int(100_000, 999_999))
      const iat = recentInstant(random, refDate, 1000) / 1000
      const full = `${header}.${encode(JSON.stringify({ sub, iat }))}.`
      const start = full.length + 8 <= max ? full : `${shortHeader}.${encode('{}')}.`
      return (
        start + characters(random, BASE64URL, clamp(SIGNATURE_LENGTH, min - start.length, max - start.length))
      )
    },
  }
}
