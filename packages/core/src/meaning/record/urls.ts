import { slugOf } from '../ascii'
import { englishList, partsOf } from '../content'
import { exact, fillMask } from '../fit/text'
import { either, type Field, type Guesser, type Make, when } from '../guesser'
import { anyOf, byPhrase, isNumeral, plural, singular } from '../key-words'
import { type Outline, perOutline } from '../outline'
import { identityOf, isOf, isWithin } from '../subject'
import { isA, subjectNamed } from '../subject-nouns'
import { ofFile } from './files'
import { EXAMPLE_DOMAINS } from './handles'
import { serialOf, slugTag } from './serial'

const SITE = 0x73697465

export const domain: Make<string> = ({ random }) => random.pick(EXAMPLE_DOMAINS)
export const noun: Make<string> = ({ random }) => random.pick(englishList('nouns'))
/** Two words with a hyphen between them. */
export const words: Make<string> = (context) =>
  `${context.random.pick(englishList('adjectives'))}-${noun(context)}`
/** The path of a page that belongs to no record. */
export const page: Make<string> = (context) =>
  `/${context.random.pick(['pages', 'items'])}/${words(context)}${slugTag(context.place)}`

/** A URL, or a shorter one where that is too long. */
export function link(make: Make<string>): Guesser {
  return exact(
    'url',
    make,
    (context) => `https://${domain(context)}/${noun(context)}`,
    (context) => `https://${domain(context)}`,
  )
}

/** The host of a site. A realistic record has one, and a company's is made from its name. */
export function planSite({ outline, item }: Field): Make<string> {
  const key = isA(identityOf(outline).subject, 'company') ? outline.find('name companyname') : undefined
  return (context) => {
    const isOwn = context.realistic && !item && !context.alone
    const [name, random] = isOwn ? [context.value(key), context.shared(SITE)] : [undefined, context.random]
    const named = typeof name === 'string' ? slugOf(name.slice(0, 40)) : ''
    return `${named || random.pick(englishList('nouns'))}.${random.pick(EXAMPLE_DOMAINS)}`
  }
}

function onSite(path: string): Guesser {
  return (field) => {
    const site = planSite(field)
    return link((context) => `https://${site(context)}${path}`)(field)
  }
}

function asset(folder: string, extension: string): Guesser {
  return link(
    (context) =>
      `https://cdn.${domain(context)}/${folder}/${fillMask(context.random, '%%%%%%%%')}.${extension}`,
  )
}

/** Words that say that a key is the record's own link, and not which part of it. */
const isPlain = anyOf(
  'url urls uri link href permalink html web public hosted share canonical view page profile self api full short external rest git ssh clone http https to app item alternate unique secure',
)

/** The key whose value names a record in a URL, and the folder that such records lie in. */
const addressOf = perOutline((outline) => {
  const { subject, words } = identityOf(outline)
  const keys = [
    subject === 'person' || subject === undefined ? 'slug handle login username' : 'slug handle',
    subject === 'repository' ? 'fullname pathwithnamespace name' : 'number',
    'iid identifier id uuid uid sid sha',
    subject ? 'name title' : 'id',
  ]
  const key =
    keys.map((phrases) => outline.find(phrases)).find(Boolean) ?? outline.find([`${words.join('')}id`])
  const isAtRoot = subject === 'repository' || (subject === 'person' && /login|name/i.test(key ?? ''))
  return key === undefined
    ? undefined
    : { key, folder: isAtRoot ? '' : `/${plural(slugOf(words.join(' ')) || 'item')}` }
})

/** The path of a page whose record has no id: that of the thing in its key, or what the record is called. */
function planLoosePath(own: readonly string[], outline: Outline): Make<string> {
  const named = own.filter((word) => !isPlain(word))
  const { words: kind, isNamed } = identityOf(outline)
  const words = isNamed && !subjectNamed(named) ? kind : named
  if (words.length === 0 || !slugOf(words.join(' '))) return page
  return ({ place }) => `/${plural(slugOf(singular(words.join(' '))))}/${serialOf(place)}`
}

/** The path of the field's record, such as `/issues/42`, then the part that the key names, such as `/comments`. */
function planPath({ outline, words: own, key, item }: Field): Make<string> {
  // The fields of a `links` object are links of the record above.
  const isInLinks = /^(link|url|seo|meta)$/.test(outline.noun) && !addressOf(outline)
  if (item || (!isInLinks && (addressOf(outline)?.key ?? key) === key)) return planLoosePath(own, outline)
  const { words: named } = identityOf(outline)
  const parts = own.filter((word) => !isPlain(word) && !named.includes(word) && /^[a-z]+$/.test(word))
  const part = parts.length > 0 ? `/${parts.join('-')}` : ''
  return (context) => {
    const record = isInLinks ? context.record?.nesting?.outer : context.record
    const address = context.alone ? undefined : record && addressOf(record.outline)
    const value = address && record?.value(address.key)
    const text = typeof value === 'string' || typeof value === 'number' ? String(value) : ''
    const safe = /^\w[\w-]*([./]\w[\w-]*)*$/.test(text) ? text : slugOf(text.slice(0, 100))
    return address && safe ? `${address.folder}/${safe}${part}` : page(context)
  }
}

/** The path of a record's own page. */
export const recordPath: Guesser = (field) => exact(undefined, planPath({ ...field, words: [] }), page)(field)

function recordLink(write: (path: string) => string): Guesser {
  return (field) => {
    const path = planPath(field)
    return link((context) => write(path(context)))(field)
  }
}

const storedFile = ofFile(
  ({ name, extension }) => `https://cdn.example.com/files/${name}.${extension}`,
  'url',
)
const recordPage = recordLink((path) => `https://example.com${path}`)

/** The kinds of link, by any word of the key. */
const kindNamed = byPhrase<Guesser>(() => [
  {
    'avatar, gravatar, pfp': asset('avatars', 'jpg'),
    'image, img, src, photo, picture, thumbnail, thumb, cover, banner, poster, backdrop, artwork, screenshot, wallpaper, header':
      asset('images', 'jpg'),
    'logo, icon, favicon, badge, qr': asset('logos', 'png'),
    'video, stream, trailer': asset('videos', 'mp4'),
    recording: either(
      when(({ outline }) => isWithin(outline, 'call'), asset('audio', 'mp3')),
      asset('videos', 'mp4'),
    ),
    'audio, voicemail, enclosure': asset('audio', 'mp3'),
    preview: (field) =>
      (identityOf(field.outline).subject === 'music' || field.words.includes('audio')
        ? asset('audio', 'mp3')
        : recordPage)(field),
    'pdf, resume': asset('files', 'pdf'),
    'download, file, attachment': storedFile,
    'zip, zipball': asset('files', 'zip'),
    'tar, tarball': asset('files', 'tar.gz'),
    'clone, git': recordLink((path) => `https://example.com${path}.git`),
    ssh: recordLink((path) => `ssh://git@example.com${path}.git`),
    'api, self': recordLink((path) => `https://api.example.com/v1${path}`),
    'website, homepage, site, base, root, origin, blog': onSite(''),
    'callback, redirect': onSite('/callback'),
    'webhook, hook': onSite('/webhooks'),
    'referrer, referer': link((context) => `https://${domain(context)}${page(context)}`),
    'repository, repo': either(
      when(({ outline }) => identityOf(outline).subject === 'repository', recordPage),
      link(
        (context) => `https://example.com/acme/${slugOf(context.entry(partsOf(context.locale, 'feature')))}`,
      ),
    ),
    endpoint: link((context) => `https://api.${domain(context)}/v1/${noun(context)}`),
    'meeting, call, join, conference, conferencing, hangout': link(
      (context) => `https://meet.${domain(context)}/${fillMask(context.random, '***-****-***')}`,
    ),
  },
])

const isPageWord = anyOf('page html permalink self api')

/** A link on a reserved domain. Its key, or that of its object, says what kind, and its record says where. */
export const url: Guesser = (field) => {
  const own = field.words.filter((word) => !isNumeral(word))
  const isBare = own.every(
    (word) =>
      isPlain(word) ||
      /^(small|medium|large|original|default|standard|regular|raw|size|fullsize|content|src|x)$/.test(word),
  )
  const inObject = isBare
    ? field.outline.nounWords.filter((word) => !/^(site|blog|meeting|video|stream|api)$/.test(word))
    : []
  // Any size of a picture is a picture.
  if (isBare && field.outline.find('width') && field.outline.find('height') && field.outline.size < 5)
    inObject.unshift('image')
  const kind = [...inObject, ...own].map((word) => kindNamed(singular(word))).findLast(Boolean)
  const isOwn = own.every((word) => isBare || isPlain(word) || /^(source|secure|preview|media)$/.test(word))
  const isStored =
    isOwn &&
    (field.outline.find('filename mimetype') ??
      (isOf('picture')(field) && !field.words.some(isPageWord) && !field.outline.key))
  return (isStored ? storedFile : (kind ?? recordPage))(field)
}

/** The path that an item of a menu leads to, such as `/settings`. */
export const pathByLabel: Guesser = (field) => {
  const key = field.outline.find('label title name')
  return exact(undefined, (context) => {
    const label = context.value(key)
    return typeof label === 'string' ? `/${slugOf(label.slice(0, 40))}` : page(context)
  })(field)
}
