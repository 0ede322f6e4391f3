import { lazy } from '../../base/lazy'
import type { Context } from '../context'
import { BROADER, type Subject } from '../data/subjects'
import { exact } from '../fit/text'
import { type Field, type Guesser, type Make, ownerWord } from '../guesser'
import { anyOf } from '../key-words'
import { isOf, scopesOf } from '../subject'
import { slugTag } from './serial'

const FILE = 0x66696c65

export const isPicture = anyOf('image photo picture avatar logo thumbnail cover banner icon poster backdrop')

/** Whether a field tells of a picture. */
export const isPictured = (field: Field): unknown =>
  isPicture(ownerWord(field)) ||
  isOf('picture')(field) ||
  field.outline.noun === 'media' ||
  field.outline.find('width exif blurhash alt')

/** Extension, media type, the subjects whose files these are (`*` for any other), and some names. */
const FILE_TYPES = `pdf application/pdf *,document,person,invoice,expense,payment,deal document scan copy final
  png image/png *,ticket,issue,message,task screenshot capture diagram preview
  jpg image/jpeg *,post,product,home,message photo picture cover original
  csv text/csv * export customers orders inventory
  txt text/plain * notes readme changelog transcript
  zip application/zip release,run,deployment bundle assets archive dist
  mp4 video/mp4 video demo interview screen-recording
  mp3 audio/mpeg music,call recording audio master`

const fileTypes = lazy(() => FILE_TYPES.split(/\n\s*/).map((row) => row.split(' ')))

/** The name, extension and media type of a record's file. */
interface StoredFile {
  readonly name: string
  readonly extension: string
  readonly mediaType: string
}

/** Prepares to find the record's file, which is of a kind that its key, its `type` or the record around it suggests. */
function planFile(field: Field): Make<StoredFile> {
  const { outline } = field
  const isImage = isPicture(ownerWord(field)) || isOf('picture')(field)
  const stated = field.words.find((word) => word === 'audio' || word === 'video')
  const kindKey = outline.fieldsWhere(
    ({ key, node }) => /^(type|kind)$/i.test(key) && node.kind === 'choice',
  )[0]?.key
  const usualIn = (subject: string): string[][] =>
    fileTypes().filter(([, , subjects]) =>
      subjects?.split(',').includes(BROADER[subject as Subject] ?? subject),
    )
  const usual = [...scopesOf(outline), '*'].map(usualIn).find((types) => types.length > 0) as string[][]
  return (context: Context) => {
    // A `type` such as `IMAGE` beside it says what kind of file it is.
    const kind = isImage
      ? 'image'
      : (stated ?? String(context.value(kindKey)).toLowerCase().replace('photo', 'image'))
    const fitting = fileTypes().filter(([, mediaType]) => mediaType?.startsWith(`${kind}/`))
    const random = context.shared(FILE)
    const [extension = '', mediaType = '', , ...names] = random.pick(
      fitting.length > 0 ? fitting : kindKey ? usual.slice(0, 1) : usual,
    )
    return { name: random.pick(names) + slugTag(context.place), extension, mediaType }
  }
}

/** Something about the record's file. Its name, extension, media type and link agree. */
export function ofFile(write: (file: StoredFile) => string, format?: string): Guesser {
  return (field) => {
    const file = planFile(field)
    return exact(format, (context) => write(file(context)))(field)
  }
}

export const fileName: Guesser = ofFile(({ name, extension }) => `${name}.${extension}`)
