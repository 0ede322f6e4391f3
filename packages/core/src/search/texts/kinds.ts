import { LOWER, UPPER } from '../../generate/text/words'
import { checksummed, colours, hashes, numbers, passwords, postcodes, tokens } from './codes'
import { dates, formats, json, lists, restyled, timeZones, urls, type TextMaker } from './makers'
import { templates } from './templates'

/** The words that point to a kind of text, and samples of it. */
export type TextKind = readonly [topic: RegExp, texts: TextMaker]

/** Where no word points to any, they are tried in this order: plain text before text with a structure. */
export const TEXT_KINDS: readonly TextKind[] = [
  [/case|slug|space|letter|alpha|word|capital|identifier|username|handle/g, restyled],
  [/num(ber|eric)|\bint|digit|float|decimal|bigint|nan\b|amount|price|port\b/g, numbers],
  [/passw|secret|strong|weak|complex|special|symbol|uppercase|lowercase/g, passwords],
  [/version|semver/g, templates('{n}.{n}.{n}', 'v{n}.{n}.{n} ^{n}.{n}.{n} {n}.{n}', '1.2.3 1.0')],
  [/date|\biso\b|birth|expir|\bat$|day|month|year/g, dates],
  [/url|\buri|link|http|origin|endpoint|scheme|protocol|host|database|connection/g, urls],
  [
    /\bdid\b|decentrali[sz]ed/g,
    templates('did:web:{word}.example.com did:plc:{base32}', 'did:example:{base32}'),
  ],
  [/json/g, json],
  [/mail/g, formats('email')],
  [/uuid|guid|\bid\b/g, formats('uuid ulid cuid2 nanoid')],
  [/zone|\btz\b/g, timeZones],
  [/hex|hash|object.?id|\bsha|0x|digest|wallet/g, hashes],
  [/colou?r|hex|rgb/g, colours],
  [/comma|list|separat|split|csv/g, lists],
  [/time|hh|hour|clock/g, templates('{hour}:{minute}', '{hour}:{minute}:00|{n}:{minute} AM', '09:30')],
  [/bool|true|false/g, templates('true false', 'yes no on off')],
  [
    /path|file|dir|folder|extension|glob|slash/g,
    templates(
      '/docs/{word}',
      'docs/{word}.md ./docs/{word}.json /{word}/',
      '{word}.pdf {word}.png {word}.jpg {word}.csv {word}.ts',
      'index.ts **/*.ts .png',
    ),
  ],
  [
    /phone|mobile|\btel|e\.?164/g,
    // These ranges are set aside for fiction.
    templates(
      '+1{area}55501{nn}',
      '{area}55501{nn}',
      '{area}-555-01{nn}|({area}) 555-01{nn}|+1 {area} 555 01{nn}',
      '+447700900{n}{nn}|+44 20 7946 0{n}{nn}|07700900{n}{nn}',
    ),
  ],
  [/locale|language|code/g, templates('en de fr es', 'en-US en-GB de-DE fr-FR', 'en_US de_DE')],
  [/country|state|region|code/g, templates('US CA GB DE FR', 'USA NY us us-east-1')],
  [/currency|code/g, templates('USD EUR GBP JPY', 'usd eur')],
  [/method|verb/g, templates('GET POST', 'get post')],
  [
    /role|status|order|sort|level|env|theme|allowed|supported/g,
    templates('admin user active pending draft asc ASC id name createdAt info production light read'),
  ],
  [
    /domain|host|\bip|address|cidr/g,
    templates(
      '{word}.example.com',
      'example.com localhost {word}.example.com:8080',
      '192.0.2.{byte}',
      '2001:db8::{byte} 192.0.2.0/24 00:00:5e:00:53:{nn}',
    ),
  ],
  [/base64|token|jwt|encoded|atob|bearer/g, tokens],
  [
    /duration|unit|size|length|css|percent|interval/g,
    templates('{n}0px 1.{n}rem {n}0% {n}0s {n}m {n}h {n}d {n}00ms {n}0mm {n}0MB PT{n}0M'),
  ],
  [/cron|schedule/g, templates('0 {n} * * 1|30 {n} * * *', '0 0 {n} * * 1|')],
  [/mime|media|content.?type/g, templates('application/json image/png text/plain')],
  [/zip|post(al|code)|\bpin\b|otp|cvv|ssn/g, postcodes],
  [
    /coord|lat|pair|range|ratio|resolution/g,
    templates('51.{nn},-0.{nn}', '{word}={word} 1-{n}0 16:9 1920x1080', '1-5'),
  ],
  [
    /html|xml|markdown|mention|hashtag|scope|emoji/g,
    templates('<p>{word}</p>|# {word}|@{word}|#{word}|@{word}/{word}|{word}/{word}|read:{word}|🙂'),
  ],
  [
    /unit|symbol|grade|initial|letter|char/g,
    templates(...[UPPER, LOWER, '%$*'].map((chars) => [...chars].join(' '))),
  ],
  [/type/g, templates('string number boolean integer object array text bool int null')],
  [/iban|account/g, formats('iban')],
  [/luhn|card|isbn|\bean|upc|gtin|imei|checksum|check digit|barcode|routing/g, checksummed],
]
