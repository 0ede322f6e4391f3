import type { Random } from '../random/random'
import { DAY, YEAR } from '../scalar/date'

export interface TextTools {
  readonly random: Random
  readonly refDate: number
  /** The text that was rejected. */
  readonly current: string
  /** Text in one of Zod's named formats. */
  readonly format: (name: string) => unknown
}

/** The words that point to a kind of text, and samples of it. */
export type TextKind = readonly [topic: RegExp, texts: (tools: TextTools) => Iterable<unknown>]

const fixed =
  (texts: string, separator = ' '): TextKind[1] =>
  () =>
    texts.split(separator)

function formats(names: string): TextKind[1] {
  return function* ({ format }) {
    for (const name of names.split(' ')) yield format(name)
  }
}

const from = (random: Random, alphabet: string, length: number): string =>
  Array.from({ length }, () => random.pick(alphabet)).join('')
const digits = (random: Random, length: number): string =>
  random.int(1, 9) + from(random, '0123456789', length - 1)
const hex = (random: Random, length: number): string => from(random, '0123456789abcdef', length)
const wordsIn = (text: string): string[] => text.toLowerCase().match(/[a-z]+/g) ?? ['sample']
const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

function restyled({ current, random }: TextTools): string[] {
  const words = wordsIn(current)
  const [first = '', ...rest] = words
  const joined = ['-', '', '_', '.'].map((separator) => words.join(separator))
  return [
    current.toLowerCase(),
    ...joined,
    first,
    current.toUpperCase(),
    words.join('_').toUpperCase(),
    first.toUpperCase(),
    words.map(capital).join(' '),
    capital(first),
    words.map(capital).join(''),
    first + rest.map(capital).join(''),
    `${first}${random.int(1, 99)}`,
    `${capital(words.join(' '))}.`,
    `${capital(words.join(' '))}?`,
    Array.from({ length: 12 }, (_, i) => words[i % words.length]).join(' '),
    first + [...first].reverse().join(''),
  ]
}

function dates({ random, refDate }: TextTools): string[] {
  return [-random.int(1, 365) * DAY, 20 * YEAR, -30 * YEAR].flatMap((offset) => {
    const date = new Date(refDate + offset)
    const iso = date.toISOString()
    const [year, month, day] = iso.slice(0, 10).split('-') as [string, string, string]
    const local = [
      `${month}/${day}/${year}`,
      `${day}/${month}/${year}`,
      `${day}.${month}.${year}`,
      `${month}/${year.slice(2)}`,
    ]
    return [
      iso,
      iso.slice(0, 10),
      `${iso.slice(0, 19)}Z`,
      iso.slice(0, 19).replace('T', ' '),
      ...local,
      iso.slice(0, 7),
      year + month + day,
      year,
      date.toUTCString(),
    ]
  })
}

function urls({ current }: TextTools): string[] {
  const word = wordsIn(current).at(-1) as string
  const schemes = 'http wss ws ftp postgres postgresql mysql mongodb redis amqp s3 git ssh'.split(' ')
  const hosts = ['localhost', 'localhost:3000', '127.0.0.1', '127.0.0.1:8080', '[::1]']
  return [
    ...['', `/${word}`, '/', `/${word}.png`, `/${word}.json`, `/${word}?page=1`, `/${word}#top`, ':8443'].map(
      (rest) => `https://example.com${rest}`,
    ),
    ...hosts.flatMap((host) => [`http://${host}`, `http://${host}/${word}`]),
    ...schemes.map((scheme) => `${scheme}://example.com/${word}`),
    `com.example.app:/${word}`,
    `file:///tmp/${word}.txt`,
    `mailto:${word}@example.com`,
    `urn:example:${word}`,
    `did:web:example.com`,
    'data:image/png;base64,iVBORw0KGgo=',
  ]
}

/** A number of each usual length with every last digit, one of which meets any mod-10 checksum. */
function* checksummed({ random }: TextTools): Iterable<string> {
  for (const [prefix, length] of [
    ['4', 16],
    ['978', 13],
    ['0', 10],
    ['0', 12],
    ['0', 9],
    ['35', 15],
    ['1', 11],
    ['9', 8],
  ] as const) {
    const body = prefix + digits(random, length - prefix.length - 1)
    for (let last = 0; last <= 9; last++) yield body + last
  }
}

export const TEXT_KINDS: readonly TextKind[] = [
  [/case|slug|space|letter|alpha|word|capital|identifier|username|handle/, restyled],
  [
    /num(ber|eric)|\bint|digit|float|decimal|bigint|nan\b|amount|price|port\b/,
    ({ random }) => [
      digits(random, 2),
      '1',
      `${digits(random, 2)}.${digits(random, 2)}`,
      digits(random, 4),
      '0',
      '0.5',
      '-1',
      digits(random, 6),
    ],
  ],
  [
    /json/,
    ({ current, random }) => [
      JSON.stringify({ id: random.int(1, 999), name: current }),
      JSON.stringify(wordsIn(current)),
      '[1,2,3]',
      '{}',
      '[]',
    ],
  ],
  [/date|\biso\b|birth|expir|\bat$|day|month|year/, dates],
  [/url|\buri|link|http|origin|endpoint|scheme|protocol|host/, urls],
  [
    /password|strong|special|symbol|uppercase/,
    ({ current, random }) =>
      [8, 12, 20].map(
        (length) =>
          `${capital(
            wordsIn(current)
              .join('')
              .padEnd(length, 'xyz')
              .slice(0, length - 3),
          )}${digits(random, 2)}!`,
      ),
  ],
  [/mail/, formats('email')],
  [/uuid|guid|\bid\b/, formats('uuid ulid cuid2 nanoid')],
  [
    /zone|\btz\b/,
    ({ random }) => [
      random.pick(['Europe/London', 'America/New_York', 'Asia/Tokyo', 'Australia/Sydney']),
      'UTC',
      '+01:00',
    ],
  ],
  [
    /hex|hash|objectid|\bsha|0x|digest|wallet/,
    ({ random }) => [24, 32, 40, 64].flatMap((length) => [hex(random, length), `0x${hex(random, length)}`]),
  ],
  [
    /colou?r|hex|rgb/,
    ({ random }) => [`#${hex(random, 6)}`, hex(random, 6), `#${hex(random, 3)}`, 'rgb(12, 34, 56)', 'red'],
  ],
  [
    /comma|list|separat|split|csv/,
    ({ current }) =>
      [',', ', ', ';', ':', '|', '/'].flatMap((separator) => [
        [...wordsIn(current), 'more', 'other'].slice(0, 3).join(separator),
        ['1', '2', '3'].join(separator),
        ['1', '2'].join(separator),
      ]),
  ],
  [/time|hh|hour|clock/, fixed('09:30|14:30:00|9:30 AM', '|')],
  [/bool|true|false/, fixed('true false yes on')],
  [/version|semver/, fixed('1.2.3 v1.2.3 ^1.2.3 1.0')],
  [
    /path|file|dir|folder|extension|glob|slash/,
    fixed(
      '/docs/guide docs/guide.md ./docs/guide.json /docs/ report.pdf photo.png photo.jpg data.csv index.ts **/*.ts .png',
    ),
  ],
  [
    /phone|mobile|\btel|e\.?164/,
    fixed('+12025550123|2025550123|202-555-0123|(202) 555-0123|+44 20 7946 0123|07700900123', '|'),
  ],
  [/locale|language|country|currency|code|state/, fixed('en en-US en_US US USD USA CA usd')],
  [
    /domain|host|\bip|address|cidr/,
    fixed(
      'example.com api.example.com localhost example.com:8080 192.0.2.1 2001:db8::1 192.0.2.0/24 00:00:5e:00:53:01',
    ),
  ],
  [
    /base64|token|jwt|encoded|atob|bearer/,
    function* ({ format, random }) {
      yield* ['base64', 'jwt', 'base64url'].map(format)
      yield* ['eyJpZCI6MX0=', `Bearer ${hex(random, 32)}`]
    },
  ],
  [
    /duration|unit|size|length|css|percent|interval/,
    fixed('10px 1.5rem 50% 30s 5m 1h 7d 500ms 10mm 10MB PT30M'),
  ],
  [/cron|schedule/, fixed('0 9 * * 1|0 0 9 * * 1', '|')],
  [/mime|media|content.?type/, fixed('application/json image/png text/plain')],
  [
    /zip|post(al|code)|\bpin\b|otp|cvv|ssn/,
    ({ random }) => [
      digits(random, 5),
      digits(random, 3),
      `${digits(random, 3)}-${digits(random, 2)}-${digits(random, 4)}`,
      'SW1A 1AA',
      'K1A 0B1',
    ],
  ],
  [/coord|lat|pair|range|ratio|resolution/, fixed('51.5,-0.12 key=value 1-5 16:9 1920x1080')],
  [
    /html|xml|markdown|mention|hashtag|scope|emoji/,
    fixed('<p>Hello</p>|# Heading|@sample|#sample|@sample/package|sample/package|read:sample|🙂', '|'),
  ],
  [/unit|symbol|grade|initial|letter|char/, () => 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz%$*'],
  [/type/, fixed('string number boolean integer object array text bool int null')],
  [/iban|account/, formats('iban')],
  [/luhn|card|isbn|\bean|upc|gtin|imei|checksum|check digit|barcode|routing/, checksummed],
]
