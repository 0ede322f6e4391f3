import { z } from 'zod'
import { z as z3 } from 'zod3'
import type { TextFormat } from '../../src/schema/rules'

const s3 = z3.string()
const hashes = ['md5', 'sha1', 'sha256', 'sha384', 'sha512'].flatMap((algorithm) =>
  ['hex', 'base64', 'base64url'].map((enc) => [{ name: `${algorithm}_${enc}` }, z.hash(algorithm, { enc })]),
)

/** Each format, with its schema on every major that has it. */
export const formatCases = (
  [
    [{ name: 'email' }, z.email(), s3.email()],
    [{ name: 'url' }, z.url(), s3.url()],
    [{ name: 'url', protocol: /^https?$/, hostname: z.regexes.domain }, z.httpUrl()],
    [{ name: 'uuid' }, z.uuid(), s3.uuid()],
    ...[1, 2, 3, 4, 5, 6, 7, 8].map((v) => [
      { name: 'uuid', version: `v${v}` },
      z.uuid({ version: `v${v}` }),
    ]),
    [{ name: 'guid' }, z.guid()],
    [{ name: 'emoji' }, z.emoji(), s3.emoji()],
    [{ name: 'nanoid' }, z.nanoid(), s3.nanoid()],
    [{ name: 'nanoid', length: 8 }, z.nanoid({ length: 8 })],
    [{ name: 'cuid' }, z.cuid(), s3.cuid()],
    [{ name: 'cuid2' }, z.cuid2(), s3.cuid2()],
    [{ name: 'ulid' }, z.ulid(), s3.ulid()],
    [{ name: 'xid' }, z.xid()],
    [{ name: 'ksuid' }, z.ksuid()],
    ...[{}, { precision: 0 }, { precision: 6 }, { offset: true }, { local: true }].map((options) => [
      { name: 'datetime', ...options },
      z.iso.datetime(options),
      s3.datetime(options),
    ]),
    [{ name: 'datetime', precision: -1 }, z.iso.datetime({ precision: -1 })],
    [{ name: 'date' }, z.iso.date(), s3.date()],
    [{ name: 'time' }, z.iso.time(), s3.time()],
    [{ name: 'time', precision: 2 }, z.iso.time({ precision: 2 }), s3.time({ precision: 2 })],
    [{ name: 'duration' }, z.iso.duration(), s3.duration()],
    [{ name: 'ip' }, s3.ip()],
    [{ name: 'cidr' }, s3.cidr()],
    [{ name: 'ipv4' }, z.ipv4(), s3.ip({ version: 'v4' })],
    [{ name: 'ipv6' }, z.ipv6(), s3.ip({ version: 'v6' })],
    [{ name: 'cidrv4' }, z.cidrv4(), s3.cidr({ version: 'v4' })],
    [{ name: 'cidrv6' }, z.cidrv6(), s3.cidr({ version: 'v6' })],
    [{ name: 'mac' }, z.mac()],
    [{ name: 'mac', delimiter: '.' }, z.mac({ delimiter: '.' })],
    [{ name: 'base64' }, z.base64(), s3.base64()],
    [{ name: 'base64url' }, z.base64url(), s3.base64url()],
    [{ name: 'e164' }, z.e164()],
    [{ name: 'credit_card' }, z.creditCard()],
    [{ name: 'iban' }, z.iban()],
    [{ name: 'jwt' }, z.jwt(), s3.jwt()],
    [{ name: 'jwt', alg: 'ES384' }, z.jwt({ alg: 'ES384' }), s3.jwt({ alg: 'ES384' })],
    [{ name: 'hostname' }, z.hostname()],
    [{ name: 'hex' }, z.hex()],
    [{ name: 'currency_code' }, z.currencyCode()],
    ...hashes,
  ] as [TextFormat, ...z.ZodString[]][]
).map(([format, ...schemas]) => ({ title: Object.values(format).join(' '), format, schemas }))
