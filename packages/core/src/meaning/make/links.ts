// Links, paths, slugs and files, on reserved domains and in keeping with their record.
import { lazy } from '../../base/lazy'
import { plural } from '../../base/words'
import { BROADER } from '../data/subjects'
import { FILE_TYPES } from '../data/vocabulary'
import { is, isA, kept, type Reading, type Sense } from '../read'
import { readingOf, type Scene, valueAt } from '../relate'
import { englishList, partsOf } from './content'
import { EXAMPLE_DOMAINS } from './people'
import { serialOf, slugTag } from './serial'
import { slugOf } from './spelling'
import { exact, fillGaps, fillMask, type Maker, rulesOf } from './text'

type Say = (scene: Scene) => string

const [SITE, FILE] = [0x73697465, 0x66696c65]
const LONGEST_SLUG = 200

const domain: Say = ({ random }) => random.pick(EXAMPLE_DOMAINS)
const noun: Say = ({ random }) => random.pick(englishList('nouns'))
const words: Say = (scene) => `${scene.random.pick(englishList('adjectives'))}-${noun(scene)}`
/** The path of a page that belongs to no record. */
const page: Say = (scene) =>
  `/${scene.random.pick(['pages', 'items'])}/${words(scene)}${slugTag(scene.place)}`

/** The field that says what a record, or a thing in it, is called. */
const titleOf = ({ senses }: Reading, owner = ''): Sense | undefined =>
  senses.findLast(
    ({ marks, words, topic, type }) =>
      marks.has('label') &&
      type.kind === 'string' &&
      topic.slice(0, -1).join('') === owner &&
      is(words.at(-1), 'label'),
  )

function slugAt(scene: Scene, sense: Sense | undefined, longest: number): string {
  const value = scene.alone ? undefined : valueAt(scene.record, sense)
  return typeof value === 'string' ? slugOf(value.slice(0, longest)) : ''
}

/** The host of a site. A realistic record has one, and a company's is made from its name. */
function site({ reading, isItem }: Sense): Say {
  const name = isA(reading.subject, 'company')
    ? reading.senses.find((sense) => sense.noun === 'company name')
    : undefined
  return (scene) => {
    const isOwn = scene.realistic && !isItem
    const random = isOwn ? scene.shared(SITE) : scene.random
    return `${(isOwn && slugAt(scene, name, 40)) || random.pick(englishList('nouns'))}.${random.pick(EXAMPLE_DOMAINS)}`
  }
}

/** The field whose value names a record in a URL, and the folder that such records lie in. */
const addressOf = kept(({ senses, subject, identity }: Reading) => {
  const isOwn = ({ owner, shows }: Sense): boolean =>
    !shows && (owner === '' || owner === identity.words.join(''))
  const nouns = [
    'slug',
    subject === 'person' || !subject ? 'username' : 'repository path',
    'project name',
    'serial',
    'issue key',
    'id',
  ]
  const sense = nouns.map((each) => senses.find((other) => other.noun === each && isOwn(other))).find(Boolean)
  const isAtRoot = sense?.noun === 'username' || subject === 'repository'
  return sense && { sense, folder: isAtRoot ? '' : `/${plural(slugOf(identity.words.join(' ')) || 'item')}` }
})

/** The path of the field's record, such as `/issues/42`, then the part that the key names, such as `/comments`. */
function path({ reading, words: own, isItem }: Sense): Say {
  const named = own.filter(
    (word) =>
      !is(word, 'ownLink', 'described') &&
      !reading.identity.words.includes(word) &&
      /^[a-z]+$/.test(word) &&
      word !== 'path',
  )
  // The fields of a `links` object are links of the record above.
  const isInLinks = reading.marks.has('ownLink') && !addressOf(reading)
  const folder = slugOf((named.length > 0 ? named : reading.words).join(' '))
  return (scene) => {
    const record = isItem || scene.alone ? undefined : isInLinks ? scene.record?.nesting?.outer : scene.record
    const address = record && addressOf(readingOf(record))
    const value = valueAt(record, address?.sense)
    const text = typeof value === 'string' || typeof value === 'number' ? String(value) : ''
    const safe = /^\w[\w-]*([./]\w[\w-]*)*$/.test(text) ? text : slugOf(text.slice(0, 100))
    if (address && safe) return `${address.folder}/${safe}${named.length > 0 ? `/${named.join('-')}` : ''}`
    return folder && !isInLinks ? `/${plural(folder)}/${serialOf(scene.place)}` : page(scene)
  }
}

const fileTypes = lazy(() => FILE_TYPES.split('\n').map((row) => row.split(' ')))

/** The record's file, which is of a kind that its key, its `type` or the record around it suggests. */
function planFile({ reading, marks }: Sense): (scene: Scene) => Record<string, string> {
  const isImage =
    marks.has('picture') ||
    (reading.marks.has('picture') && reading.subject !== 'file') ||
    reading.subject === 'picture'
  const kind = reading.senses.find(
    (sense) => sense.marks.has('kind') && sense.type.kind === 'choice' && sense.words.length === 1,
  )
  const usualIn = (subject: string): string[][] =>
    fileTypes().filter(([, , subjects]) => subjects?.split(',').includes(subject))
  const usual = [...reading.scopes.map((scope) => BROADER[scope] ?? scope), '*']
    .map(usualIn)
    .find((types) => types.length > 0) as string[][]
  return (scene) => {
    const stated = isImage
      ? 'image'
      : String(valueAt(scene.record, kind)).toLowerCase().replace('photo', 'image')
    const [fitting, random] = [
      fileTypes().filter(([, mediaType]) => mediaType?.startsWith(`${stated}/`)),
      scene.shared(FILE),
    ]
    const [extension = '', mediaType = '', , ...names] = random.pick(
      fitting.length > 0 ? fitting : kind ? usual.slice(0, 1) : usual,
    )
    return { name: random.pick(names) + slugTag(scene.place), extension, mediaType }
  }
}

function aboutFile(sense: Sense, template: string): Say {
  const file = planFile(sense)
  return fillGaps(template, (gap) => (scene) => file(scene)[gap]) as Say
}

/** What fills each gap in the template of a link. */
const GAPS: Record<string, (sense: Sense) => Say> = {
  site,
  path,
  domain: () => domain,
  noun: () => noun,
  words: () => words,
  page: () => page,
  hash:
    () =>
    ({ random }) =>
      fillMask(random, '%%%%%%%%'),
  digit:
    () =>
    ({ random }) =>
      fillMask(random, '!'),
  feature: () => (scene) => slugOf(scene.identity().pick(partsOf(scene.locale, 'feature'))),
  file: (sense) => aboutFile(sense, '{name}.{extension}'),
  label:
    ({ reading }) =>
    (scene) =>
      `/${slugAt(scene, titleOf(reading), 40)}`,
}

const slug: Maker = (sense) => {
  const [{ min, max }, title] = [rulesOf(sense), titleOf(sense.reading, sense.owner)]
  const isTerm = isA(sense.subject, 'tag', 'category')
  return exact(sense, (scene) => {
    const nesting = scene.record?.nesting
    // The first few tags of a record differ by their names alone.
    const isDistinct =
      scene.realistic &&
      isTerm &&
      nesting &&
      !nesting.outer.override(nesting.key) &&
      (scene.record?.index ?? 0) < 3
    const [tag, spelt] = [isDistinct ? '' : slugTag(scene.place), slugAt(scene, title, LONGEST_SLUG)]
    let base = /[a-z]/.test(spelt) ? spelt : words(scene)
    while (base.length < Math.min(min, LONGEST_SLUG)) base += `-${noun(scene)}`
    const room = max - tag.length
    const kept = base.length <= room ? base : base.slice(0, Math.max(0, base.lastIndexOf('-', room)))
    return kept && kept + tag
  })
}

export const LINKS = {
  link: (sense) => {
    // Shorter ones stand in where it is too long.
    const shorter = sense.detail.includes('://')
      ? ['https://{domain}/{noun}', 'https://{domain}']
      : sense.detail.includes('{site}')
        ? ['{domain}']
        : []
    return exact(
      sense,
      ...[sense.detail, ...shorter].map((template) => fillGaps(template, (gap) => GAPS[gap]?.(sense) as Say)),
    )
  },
  file: (sense) => exact(sense, aboutFile(sense, sense.detail)),
  slug,
} satisfies Record<string, Maker>
