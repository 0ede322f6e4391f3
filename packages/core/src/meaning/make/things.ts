// Products, errors and software, whose fields are about one entry of a table.
import { getOwn } from '../../base/plain'
import type { Reading, Sense } from '../read'
import { outermost, readingOf, type Scene, valueAt } from '../relate'
import { listOf, partsOf, tableOf } from './content'
import { prose } from './prose'
import { slugOf } from './spelling'
import { exact, type Maker, rulesOf, text } from './text'

const [BRANCH, VERSION] = [0x6272616e, 0x76657273]
/** Shelves that all products may lie on. */
const SHELVES = ['New Arrivals', 'Best Sellers', 'Gifts', 'Sale']
/** In the order of the `errors` topic, so that a record's code, status and message agree. */
const ERRORS = [
  ['TIMEOUT', 504],
  ['NOT_FOUND', 404],
  ['UNAUTHORIZED', 401],
  ['FORBIDDEN', 403],
  ['PAYMENT_DECLINED', 402],
  ['FILE_TOO_LARGE', 413],
] as const
const [TIMED_OUT, DECLINED] = [0, 4]

/** A product's variants and images are of that product, and so is a line's `product`. */
const isAboutOuter = ({ around, subject }: Reading): boolean =>
  around.setting === 'product' && (!around.isItem || subject !== 'product')

/** The record's product: its name, description, category, usual price in dollars and material. */
export function productOf(scene: Scene, own = scene.record): readonly string[] {
  const products = tableOf(scene.locale, 'products')
  const random = scene.identity(own && outermost(own, isAboutOuter))
  const product = random.pick(products)
  // A long list goes through the products again under other brands.
  return (scene.place.position ?? 0) < products.length
    ? product
    : product.with(0, `${random.pick(partsOf(scene.locale, 'brand'))} ${product[0]}`)
}

/** The index of the record's error. A payment is declined and any other work times out, where an API may say anything. */
function errorOf({ reading }: Sense, scene: Scene): number {
  if (reading.isWithin('payment', 'invoice', 'order', 'subscription')) return DECLINED
  const isOfWork = reading.scopes.some(
    (scope) => scope !== 'thing' && scope !== 'person' && scope !== 'message',
  )
  return isOfWork ? TIMED_OUT : ERRORS.indexOf(scene.identity().pick(ERRORS))
}

export const errorStatus = (sense: Sense, scene: Scene): number | undefined =>
  ERRORS[errorOf(sense, scene)]?.[1]

/** A name such as `checkout-flow-api`. Its description draws the same feature. */
function projectName(scene: Scene): string {
  const random = scene.identity()
  return (
    slugOf(random.pick(partsOf(scene.locale, 'feature'))) +
    random.pick(['', '-api', '-ui', '-service', '-sdk', '-worker', '-docs', '-kit', '-cli', '-core'])
  )
}

export const THINGS = {
  /** A name that is too long loses its first words: "LED Desk Lamp" becomes "Desk Lamp". */
  'product name': (sense) =>
    prose(sense, (scene) => {
      let name = productOf(scene)[0] ?? ''
      while (name.length > rulesOf(sense).max && name.includes(' ')) name = name.slice(name.indexOf(' ') + 1)
      return name
    }),
  'product detail': (sense) =>
    prose(
      sense,
      (scene) =>
        productOf(scene)[Number(sense.detail)] ?? scene.random.pick(listOf(scene.locale, 'materials')),
    ),
  'product category': (sense) =>
    text(sense, (scene) => {
      const isListed = sense.isItem || (sense.reading.around.isItem && sense.reading.subject === 'category')
      const index = isListed ? (scene.place.position ?? 0) : 0
      if (index > 0) return scene.locale.language === 'en' ? SHELVES[index - 1] : undefined
      return productOf(scene, sense.isItem ? scene.place.findNesting()?.outer : scene.record)[2]
    }),
  'error message': (sense) =>
    prose(sense, (scene) => listOf(scene.locale, 'errors')[errorOf(sense, scene)] ?? ''),
  'error code': (sense) => text(sense, (scene) => ERRORS[errorOf(sense, scene)]?.[0]),
  'project name': (sense) => exact(sense, projectName),
  'repository path': (sense) => {
    const { senses } = sense.reading
    const name = senses.find(({ noun }) => noun === 'project name')
    const owner = senses.find(({ marks, type }) => marks.has('keeper') && type.kind === 'object')
    const login = sense.reading.inner(owner?.key)?.senses.find(({ noun }) => noun === 'username')?.key
    return exact(
      sense,
      (scene) =>
        `${getOwn(valueAt(scene.record, owner), login ?? '') ?? 'acme'}/${valueAt(scene.record, name) ?? projectName(scene)}`,
    )
  },
  release: (sense) =>
    exact(
      sense,
      (scene) =>
        `v${scene.shared(VERSION).int(1, 3)}.${(scene.place.position ?? 0) + scene.shared(VERSION + 1).int(0, 9)}.0`,
    ),
  /** A branch is about the feature that the title of its pull request names. */
  branch: (sense) =>
    exact(sense, (scene) => {
      const titleIn = (record: Scene['record']): unknown =>
        record &&
        valueAt(
          record,
          readingOf(record).senses.find(({ detail }) => detail === 'issues.0'),
        )
      const title = String(titleIn(scene.record) ?? titleIn(scene.record?.nesting?.outer)).toLowerCase()
      const features = partsOf(scene.locale, 'feature')
      const random = scene.shared(BRANCH)
      return `${random.pick(['feature', 'fix'])}/${slugOf(features.find((each) => title.includes(each)) ?? random.pick(features))}`
    }),
} satisfies Record<string, Maker>
