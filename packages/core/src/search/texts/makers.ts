import type { Random } from '../../base/random/random'
import { DAY, YEAR } from '../../generate/date'
import { word } from '../../generate/text/words'

export interface TextTools {
  readonly random: Random
  readonly refDate: number
  /** The text that was rejected. */
  readonly current: string
  /** Text in one of Zod's named formats. */
  readonly format: (name: string) => unknown
}

/** Gives samples of one kind of text. They reach the user's regexes, so they are kept short. */
export type TextMaker = (tools: TextTools) => Iterable<unknown>

const MAX_WORDS = 8
const SCHEMES = 'http wss ws ftp postgres postgresql mysql mongodb redis amqp s3 git ssh'.split(' ')
const DATABASES = 'postgres postgresql mysql mongodb redis amqp'.split(' ')
const LOCAL_HOSTS = ['localhost', 'localhost:3000', '127.0.0.1', '127.0.0.1:8080', '[::1]']

const wordsIn = (text: string): string[] =>
  text
    .toLowerCase()
    .match(/[a-z]+/g)
    ?.slice(0, MAX_WORDS) ?? ['sample']
export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

export function formats(names: string): TextMaker {
  return function* ({ format }) {
    for (const name of names.split(' ')) yield format(name)
  }
}

/** The same words in each usual case and spelling. */
export function restyled({ current, random }: Pick<TextTools, 'current' | 'random'>): string[] {
  const words = wordsIn(current)
  const [first = '', ...rest] = words
  return [
    current.toLowerCase(),
    ...['-', '', '_', '.'].map((separator) => words.join(separator)),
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
    first + [...first].reverse().join(''),
  ]
}

export function json({ current, random }: TextTools): string[] {
  const words = wordsIn(current)
  const object = { id: random.int(1, 999), name: words.join(' ') }
  return [JSON.stringify(object), JSON.stringify(words), '[1,2,3]', '{}', '[]']
}

export function lists({ current, random }: TextTools): string[] {
  const words = [...wordsIn(current), word(random), word(random)].slice(0, 3)
  const start = random.int(1, 9)
  const numbers = (length: number): number[] => Array.from({ length }, (_, i) => start + i)
  return [',', ', ', ';', ':', '|', '/'].flatMap((separator) =>
    [words, ...[3, 2, 4].map(numbers)].map((items) => items.join(separator)),
  )
}

export function dates({ random, refDate }: TextTools): string[] {
  return [0, 20, -30].flatMap((years) => {
    const date = new Date(refDate + years * YEAR - random.int(1, 365) * DAY)
    const iso = date.toISOString()
    const [year, month, day] = iso.slice(0, 10).split('-') as [string, string, string]
    return [
      iso,
      iso.slice(0, 10),
      `${iso.slice(0, 19)}Z`,
      iso.slice(0, 19).replace('T', ' '),
      `${month}/${day}/${year}`,
      `${day}/${month}/${year}`,
      `${day}.${month}.${year}`,
      `${month}/${year.slice(2)}`,
      iso.slice(0, 7),
      year + month + day,
      year,
      date.toUTCString(),
    ]
  })
}

export function urls({ random }: TextTools): string[] {
  const name = word(random)
  const pages = ['', '.png', '.json', '?page=1', '#top', `/${word(random)}`].map((rest) => `/${name}${rest}`)
  return [
    ...pages.map((page) => `https://example.com${page}`),
    ...['', '/', ':8443'].map((rest) => `https://${name}.example.com${rest}`),
    'https://example.com',
    ...LOCAL_HOSTS.flatMap((host) => [`http://${host}`, `http://${host}/${name}`]),
    ...SCHEMES.map((scheme) => `${scheme}://example.com/${name}`),
    ...DATABASES.map((scheme) => `${scheme}://app:secret@example.com:5432/${name}`),
    `com.example.app:/${name}`,
    `file:///tmp/${name}.txt`,
    `mailto:${name}@example.com`,
    `urn:example:${name}`,
    'data:image/png;base64,iVBORw0KGgo=',
  ]
}

export function timeZones({ random }: TextTools): string[] {
  return [
    random.pick(['Europe/London', 'America/New_York', 'Asia/Tokyo', 'Australia/Sydney']),
    'UTC',
    '+01:00',
  ]
}
