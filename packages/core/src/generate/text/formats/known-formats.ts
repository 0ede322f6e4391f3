import { currencyCode } from './currencies'
import { email } from './email'
import { emoji } from './emoji'
import { base64, base64url, hash, hex, jsonString } from './encodings'
import { creditCard, iban } from './finance'
import type { FormatMaker } from './format'
import { hostname } from './hostname'
import { cuid, cuid2, ksuid, nanoid, ulid, uuid, xid } from './ids'
import { jwt } from './jwt'
import { address, e164, mac } from './network'
import { duration, instant } from './time'
import { url } from './url'

/** Every string format of both Zod majors, by name. */
export const KNOWN_FORMATS: Readonly<Record<string, FormatMaker>> = {
  email,
  url,
  hostname,
  emoji,
  uuid,
  guid: uuid,
  nanoid,
  cuid,
  cuid2,
  ulid,
  xid,
  ksuid,
  datetime: instant,
  date: instant,
  time: instant,
  duration,
  ip: address,
  ipv4: address,
  ipv6: address,
  cidr: address,
  cidrv4: address,
  cidrv6: address,
  mac,
  e164,
  base64,
  base64url,
  hex,
  json_string: jsonString,
  jwt,
  credit_card: creditCard,
  iban,
  currency_code: currencyCode,
  md5_hex: hash,
  md5_base64: hash,
  md5_base64url: hash,
  sha1_hex: hash,
  sha1_base64: hash,
  sha1_base64url: hash,
  sha256_hex: hash,
  sha256_base64: hash,
  sha256_base64url: hash,
  sha384_hex: hash,
  sha384_base64: hash,
  sha384_base64url: hash,
  sha512_hex: hash,
  sha512_base64: hash,
  sha512_base64url: hash,
}
