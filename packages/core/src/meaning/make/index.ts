// The third pass: a sense finds a maker, whose value is fitted to the checks.
import { lazy, memoized } from '../../base/lazy'
import type { CodeNoun, NumberNoun, TextNoun } from '../data/nouns'
import { isFlag, isShaped, type Reading, type Sense } from '../read'
import {
  chanceOfFlag,
  copiesFor,
  planChoice,
  readingOf,
  relationsOf,
  Scene,
  solvedFlag,
  toldFlag,
} from '../relate'
import { hasContent } from './content'
import { asHtml, fitCopy, shownBy } from './copies'
import { IDS } from './ids'
import { instant } from './instant'
import { LINKS } from './links'
import { MEASURES, unknownNumber } from './measures'
import { unitsPerDollar } from './money'
import { numeric } from './number'
import { PEOPLE } from './people'
import { PLACES } from './places'
import { article, fromPatterns, label, onTopic, plainWords, remark, review, step, unknownText } from './prose'
import { localCodeAmong, STANDARDS } from './standards'
import { type Draw, exact, fillMask, type Maker, oneOf } from './text'
import { THINGS } from './things'

export { isWithin } from './number'
export type { Draw }

const makers = lazy((): Record<TextNoun | CodeNoun, Maker> => ({
  word: (sense) => oneOf(sense, () => sense.detail.split('|')),
  mask: (sense) =>
    exact(sense, ...sense.detail.split('|').map((mask) => (scene: Scene) => fillMask(scene.random, mask))),
  prose: fromPatterns,
  topic: onTopic,
  step,
  label,
  remark,
  article,
  review,
  ...PEOPLE,
  ...PLACES,
  ...STANDARDS,
  ...IDS,
  ...LINKS,
  ...THINGS,
}))

/** An enum or a flag is drawn evenly, unless the data is to be realistic. */
function choice(sense: Sense, values: readonly unknown[]): Draw | undefined {
  if (sense.isDistinct) return undefined
  const chance = lazy(() => chanceOfFlag(sense))
  const choose = lazy(() =>
    isFlag(sense.type) ? ({ place }: Scene) => place.random().chance(chance()) : planChoice(sense, values),
  )
  const isLocal = sense.marks.has('local')
  return (scene) =>
    scene.realistic
      ? ((isLocal ? localCodeAmong(values, scene.locale) : undefined) ?? choose()(scene))
      : undefined
}

/** The maker of a sense's noun. */
function byNoun(sense: Sense): Draw | undefined {
  const { noun, type, key, isItem, reading } = sense
  if (type.kind === 'choice') return choice(sense, type.values)
  if (noun === 'other') return undefined
  if (sense.isTime) return instant(sense)
  if (sense.isNumeric && noun !== 'unknown')
    return numeric(sense, MEASURES[noun as NumberNoun](sense), sense.isMoney ? isWholeMoney : undefined)
  if (noun !== 'unknown') return makers()[noun as TextNoun](sense)
  // The numbers of a list may be anything, such as a vector's. A string is a number if a relation needs one.
  const isTerm = sense.roles.length > 0 && relationsOf(reading, true).fields.has(key)
  if (type.kind === 'string' && !isTerm) return unknownText(sense)
  return key === undefined || (isItem && !sense.marks.has('counter'))
    ? undefined
    : numeric(sense, unknownNumber(sense))
}

const isWholeMoney = ({ locale, isWhole }: Scene): boolean => isWhole || unitsPerDollar(locale) > 1

const orElse = (first: Draw | undefined, second: Draw | undefined): Draw | undefined =>
  first && second ? (scene) => first(scene) ?? second(scene) : (first ?? second)

/** The value that a field has by its own sense, within what its relations demand. */
function own(sense: Sense): Draw | undefined {
  const [draw, { abroad, shows, type }] = [byNoun(sense), sense]
  if (type.kind !== 'string' || sense.noun === 'unknown') return draw
  const translated = abroad && lazy(() => byNoun(abroad))
  const local: Draw | undefined =
    translated &&
    ((scene) =>
      scene.locale.language !== 'en' && hasContent(scene.locale) ? translated()?.(scene) : undefined)
  // A string whose length rules its meaning out still reads as words.
  const isLimited = !sense.isDistinct && !isShaped(type.rules) && (type.rules.min > 1 || type.rules.max < 64)
  const plain = orElse(orElse(local, draw), isLimited ? plainWords(sense) : undefined)
  if (shows?.form !== 'html' || !plain) return plain
  return (scene) =>
    [plain(scene)].map((text) => (typeof text === 'string' && fitCopy(type, asHtml(text))) || text)[0]
}

/** The value that another field decides. */
function repeated(sense: Sense): Draw | undefined {
  const { type, shows } = sense
  const finders = copiesFor(sense).map(({ find }) => find)
  if (shows?.of !== undefined) finders.unshift((scene) => shownBy(sense, scene))
  const copy = finders
    .map(
      (find): Draw =>
        (scene) =>
          fitCopy(type, find(scene)),
    )
    .reduce(orElse, undefined)
  if (!isFlag(type) || sense.isItem) return copy
  return (scene) =>
    (sense.roles.length > 0 ? solvedFlag(sense, scene) : undefined) ??
    (scene.realistic && scene.record ? toldFlag(sense, scene.record) : undefined)
}

/** How the values of one field are made. `repeated` has the first say. */
export interface Making {
  readonly repeated: Draw | undefined
  readonly own: Draw | undefined
}

/** A field such as `tax.amount` is made as `tax` would be, among the fields of the record above. */
function asOuterField(sense: Sense, words: readonly string[]): Draw {
  const planned = memoized((holder: Sense): Draw | undefined => {
    const outer: Reading = holder.reading
    // The values of a record or a map are many, and none of them is the field.
    if (outer.inner(holder.key) !== sense.reading) return undefined
    const making = makingOf(outer.senseAs(holder.key, sense.type, false, undefined, words))
    return orElse(making.repeated, making.own)
  })
  return (scene) => {
    const nesting = scene.record?.nesting
    const holder = nesting && readingOf(nesting.outer).sense(nesting.key)
    const outer = new Scene(scene.place, scene.options, nesting?.outer)
    const value = holder && planned(holder)?.(outer)
    scene.demand = outer.demand
    return value
  }
}

export function makingOf(sense: Sense): Making {
  const added = sense.addsWords
  return { repeated: repeated(sense), own: orElse(added && asOuterField(sense, added), own(sense)) }
}
