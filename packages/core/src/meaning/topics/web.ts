import { slugOf } from '../ascii'
import { englishList } from '../content'
import { among, whole } from '../fit/number'
import { exact, faked, fillMask, from, masked, oneOf } from '../fit/text'
import { lazy } from '../../base/lazy'
import { anyOf } from '../key-words'
import { tagOf } from '../record/serial'
import { distinct, type Draw, either, type Make, type Sense, type Senses, when } from '../sense'
import { siblingKey } from '../siblings'
import { parentWord } from '../subject'
import { EXAMPLE_DOMAINS } from '../record/handles'

const LONGEST_SLUG = 200
const FILE = 0x66696c65
const isPicture = anyOf('image photo picture avatar logo thumbnail cover banner icon')

const FILE_TYPES = `pdf application/pdf invoice annual-report contract proposal
  png image/png screenshot logo diagram banner
  jpg image/jpeg team-photo portrait cover storefront
  csv text/csv export customers orders inventory
  txt text/plain notes readme changelog transcript
  zip application/zip backup assets archive photos`

const fileTypes = lazy(() => FILE_TYPES.split(/\n\s*/).map((row) => row.split(' ')))

/** The record's file. Its name, extension and media type agree. */
function file(write: (name: string, extension: string, mediaType: string) => string): Sense {
  return (field) => {
    const pictured = isPicture(field.qualifier.at(-1) ?? parentWord(field.parentKey))
    const types = fileTypes().filter(([, mediaType]) => !pictured || mediaType?.startsWith('image'))
    return exact(undefined, (draw) => {
      const random = draw.shared(FILE)
      const [extension = '', mediaType = '', ...names] = random.pick(types)
      return write(random.pick(names) + slugTag(draw), extension, mediaType)
    })(field)
  }
}

export const fileName: Sense = file((name, extension) => `${name}.${extension}`)

/** In a list every slug ends in a number, and no two in the same one. */
function slugTag({ place: { position } }: Draw): string {
  return position === undefined ? '' : `-${tagOf(position)}`
}

const domain: Make<string> = ({ random }) => random.pick(EXAMPLE_DOMAINS)
const noun: Make<string> = ({ random }) => random.pick(englishList('nouns'))
const words: Make<string> = (draw) => `${draw.random.pick(englishList('adjectives'))}-${noun(draw)}`
const page: Make<string> = (draw) =>
  `/${draw.random.pick(['blog', 'docs', 'guides', 'news'])}/${words(draw)}${slugTag(draw)}`

function link(make: Make<string>): Sense {
  return exact(
    'url',
    make,
    (draw) => `https://${domain(draw)}/${noun(draw)}`,
    (draw) => `https://${domain(draw)}`,
  )
}

function asset(folder: string, extension: string): Sense {
  return link(
    (draw) => `https://cdn.${domain(draw)}/${folder}/${fillMask(draw.random, '%%%%%%%%')}.${extension}`,
  )
}

/** A page on a reserved domain. */
export const url: Sense = link((draw) => `https://${domain(draw)}${page(draw)}`)

export const hostname: Sense = exact('hostname', (draw) => `${noun(draw)}.${domain(draw)}`, domain)

const slug: Sense = distinct((field) => {
  if (field.type.kind !== 'string') return undefined
  const { min, max } = field.type.rules
  const source = siblingKey(field, 'title name', field.qualifier.join(''))
  return exact(undefined, (draw) => {
    const [title, tag] = [draw.alone ? undefined : draw.value(source), slugTag(draw)]
    const spelt = typeof title === 'string' ? slugOf(title.slice(0, LONGEST_SLUG)) : ''
    let base = /[a-z]/.test(spelt) ? spelt : words(draw)
    while (base.length < Math.min(min, LONGEST_SLUG)) base += `-${noun(draw)}`
    const room = max - tag.length
    const kept = base.length <= room ? base : base.slice(0, Math.max(0, base.lastIndexOf('-', room)))
    return kept && kept + tag
  })(field)
})

export const httpStatus: Sense = among(200, 200, 200, 201, 204, 301, 400, 401, 403, 404, 500)

const hex: Make<string> = ({ random }) => `#${fillMask(random, '%%%%%%')}`

export const web = (): Senses => ({
  'url, uri, link, href, permalink, referrer, referer': url,
  'website, website url, homepage, homepage url, site, site url, base url, app url, origin': link(
    (draw) => `https://${noun(draw)}.${domain(draw)}`,
  ),
  'endpoint, api url, webhook, webhook url, callback url, redirect url, redirect uri': link(
    (draw) => `https://api.${domain(draw)}/v1/${noun(draw)}`,
  ),
  'database url, database uri, db url, postgres url, connection string': link(
    (draw) => `postgresql://app:secret@db.${domain(draw)}:5432/app`,
  ),
  'redis url': link((draw) => `redis://cache.${domain(draw)}:6379`),
  'mongo url, mongo uri, mongodb url, mongodb uri': link((draw) => `mongodb://db.${domain(draw)}:27017/app`),
  'database, database name, db name, db user, database user': oneOf('app|main|shop'),
  'aws region, s 3 region': oneOf('us-east-1|us-west-2|eu-central-1'),
  'db port, database port': among(5432, 5432, 3306),
  'smtp port': among(587, 465),
  'avatar, avatar url, profile picture, profile image': asset('avatars', 'jpg'),
  'image, image url, img, src, photo, photo url, picture, picture url, thumbnail, thumbnail url, cover, cover url, banner':
    asset('images', 'jpg'),
  'logo, logo url, icon url, favicon': asset('logos', 'png'),
  'meeting url, meeting link, join url': link(
    (draw) => `https://meet.${domain(draw)}/${fillMask(draw.random, '***-****-***')}`,
  ),
  'video, video url': asset('videos', 'mp4'),
  'download url, file url, pdf url': asset('files', 'pdf'),
  'domain, domain name, host, hostname, server': hostname,
  'subdomain, bucket, bucket name': exact(undefined, words, noun),
  slug,
  'path, pathname, route': exact(undefined, page),
  // These ranges are reserved for documentation.
  'ip, ip address, ipv 4, ip v 4': exact(
    undefined,
    ({ random }) => `${random.pick(['192.0.2', '198.51.100', '203.0.113'])}.${random.int(1, 254)}`,
  ),
  'ipv 6': masked('2001:db8:%%%%::%%%%'),
  'mac, mac address': masked('02:%%:%%:%%:%%:%%'),
  port: among(3000, 4000, 8000, 8080),
  'user agent': faked((faker) => faker.internet.userAgent()),
  'status code, http status': httpStatus,
  'http method, request method': oneOf('GET|POST|PUT|PATCH|DELETE'),
  'protocol, scheme': oneOf('https|http'),
  browser: oneOf('Chrome|Firefox|Safari|Edge'),
  'os, operating system, platform': oneOf('iOS|Android|Windows|macOS|Linux'),
  'device, device type': oneOf('desktop|mobile|tablet'),
  'environment, env': oneOf('production|staging|development'),
  'version, semver': either(
    exact(undefined, ({ random }) => `${random.int(1, 4)}.${random.int(0, 12)}.${random.int(0, 9)}`),
    whole(1, 9),
  ),
  branch: oneOf('main|develop|release|feature/search|fix/login'),
  'cron, schedule': oneOf('0 9 * * 1|*/15 * * * *|0 0 * * *|30 6 1 * *'),

  'file, filename, attachment, document, original name': fileName,
  'file path': file((name, extension) => `/uploads/${name}.${extension}`),
  'directory, dir, folder': oneOf('/uploads|/documents|/shared/reports|/archive|/images'),
  'extension, ext': file((_, extension) => extension),
  'mime, mime type, media type, content type, file type, attachment type': file(
    (_, __, mediaType) => mediaType,
  ),
  'file size, attachment size, size bytes, bytes, content length': whole(12_000, 8_000_000),
  'encoding, charset': oneOf('utf-8|utf-16|ascii'),

  'color, colour': either(
    when(
      ({ type }) =>
        type.kind === 'string' &&
        (type.rules.min === 7 || type.rules.patterns.length + type.rules.prefixes.length > 0),
      exact(undefined, hex),
    ),
    from('colors'),
  ),
  'hex, hex color, color hex, color code, background, background color, text color, primary color, accent color':
    exact(undefined, hex),
  icon: oneOf('home|star|bell|calendar|folder|search|settings|user'),
  'font, font family': oneOf('Inter|Georgia|Roboto|Helvetica|Menlo'),
  theme: oneOf('light|dark|system'),
})
