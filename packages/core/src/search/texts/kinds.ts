import { LOWER, UPPER } from '../../generate/text/words'
import { checksummed, colours, hashes, numbers, passwords, postcodes, tokens } from './codes'
import { dates, fixed, formats, json, lists, restyled, timeZones, urls, type TextMaker } from './makers'

/** The words that point to a kind of text, and samples of it. */
export type TextKind = readonly [topic: RegExp, texts: TextMaker]

/** Where no word points to any, they are tried in this order: plain text before text with a structure. */
export const TEXT_KINDS: readonly TextKind[] = [
  [/case|slug|space|letter|alpha|word|capital|identifier|username|handle/g, restyled],
  [/num(ber|eric)|\bint|digit|float|decimal|bigint|nan\b|amount|price|port\b/g, numbers],
  [/passw|secret|strong|weak|complex|special|symbol|uppercase|lowercase/g, passwords],
  [/version|semver/g, fixed('1.2.3 v1.2.3 ^1.2.3 1.0')],
  [/date|\biso\b|birth|expir|\bat$|day|month|year/g, dates],
  [/url|\buri|link|http|origin|endpoint|scheme|protocol|host|database|connection/g, urls],
  [/json/g, json],
  [/mail/g, formats('email')],
  [/uuid|guid|\bid\b/g, formats('uuid ulid cuid2 nanoid')],
  [/zone|\btz\b/g, timeZones],
  [/hex|hash|object.?id|\bsha|0x|digest|wallet/g, hashes],
  [/colou?r|hex|rgb/g, colours],
  [/comma|list|separat|split|csv/g, lists],
  [/time|hh|hour|clock/g, fixed('09:30|14:30:00|9:30 AM', '|')],
  [/bool|true|false/g, fixed('true false yes on')],
  [
    /path|file|dir|folder|extension|glob|slash/g,
    fixed(
      '/docs/guide docs/guide.md ./docs/guide.json /docs/ report.pdf photo.png photo.jpg data.csv index.ts **/*.ts .png',
    ),
  ],
  [
    /phone|mobile|\btel|e\.?164/g,
    fixed('+12025550123|2025550123|202-555-0123|(202) 555-0123|+44 20 7946 0123|07700900123', '|'),
  ],
  [/locale|language|code/g, fixed('en en-US en_US de fr es')],
  [/country|state|region|code/g, fixed('US USA CA GB DE FR NY us us-east-1')],
  [/currency|code/g, fixed('USD EUR GBP JPY usd eur')],
  [/method|verb/g, fixed('GET POST get post')],
  [
    /role|status|order|sort|level|env|theme|allowed|supported/g,
    fixed('admin user active pending draft asc ASC id name createdAt info production light read'),
  ],
  [
    /domain|host|\bip|address|cidr/g,
    fixed(
      'example.com api.example.com localhost example.com:8080 192.0.2.1 2001:db8::1 192.0.2.0/24 00:00:5e:00:53:01',
    ),
  ],
  [/base64|token|jwt|encoded|atob|bearer/g, tokens],
  [
    /duration|unit|size|length|css|percent|interval/g,
    fixed('10px 1.5rem 50% 30s 5m 1h 7d 500ms 10mm 10MB PT30M'),
  ],
  [/cron|schedule/g, fixed('0 9 * * 1|0 0 9 * * 1', '|')],
  [/mime|media|content.?type/g, fixed('application/json image/png text/plain')],
  [/zip|post(al|code)|\bpin\b|otp|cvv|ssn/g, postcodes],
  [/coord|lat|pair|range|ratio|resolution/g, fixed('51.5,-0.12 key=value 1-5 16:9 1920x1080')],
  [
    /html|xml|markdown|mention|hashtag|scope|emoji/g,
    fixed('<p>Hello</p>|# Heading|@sample|#sample|@sample/package|sample/package|read:sample|🙂', '|'),
  ],
  [/unit|symbol|grade|initial|letter|char/g, fixed(`${UPPER}${LOWER}%$*`, '')],
  [/type/g, fixed('string number boolean integer object array text bool int null')],
  [/iban|account/g, formats('iban')],
  [/luhn|card|isbn|\bean|upc|gtin|imei|checksum|check digit|barcode|routing/g, checksummed],
]
