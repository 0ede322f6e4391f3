// The third pass: a sense finds a maker, whose value is fitted to the checks.
import { lazy, memoized } from '../../base/lazy'
import type { Locale } from '../../suggest/locale'
import type { CodeNoun, NumberNoun, TextNoun } from '../data/nouns'
import { isFlag, isShaped, type Sense } from '../read'
import {
  chanceOfFlag,
  copiesFor,
  planChoice,
  readingOf,
  relationsOf,
  Scene,
  planSolvedFlag,
  toldFlag,
} from '../relate'
import { hasContent } from './content'
import { asHtml, fitCopy, shownBy } from './copies'
import { IDS } from './ids'
import { instant } from './instant'
import { LINKS } from './links'
import { MEASURES, unknownNumber } from './measures'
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

/** An enum or a flag, as often as real data has each value. */
function realisticChoice(sense: Sense, values: readonly unknown[]): Draw {
  if (isFlag(sense.type)) {
    const chance = chanceOfFlag(sense)
    return ({ place }) => place.random().chance(chance)
  }
  const choose = planChoice(sense, values)
  return sense.marks.has('local') ? (scene) => localCodeAmong(values, scene.locale) ?? choose(scene) : choose
}

/** The maker of a sense's noun. */
function byNoun(sense: Sense, realistic: boolean): Draw | undefined {
  const { noun, type, key, isItem, reading } = sense
  if (type.kind === 'choice')
    return realistic && !sense.isDistinct ? realisticChoice(sense, type.values) : undefined
  if (noun === 'other') return undefined
  if (sense.isTime) return instant(sense, realistic)
  if (noun !== 'unknown')
    return sense.isNumeric
      ? numeric(sense, MEASURES[noun as NumberNoun](sense), realistic)
      : makers()[noun as TextNoun](sense)
  // A string is a number if a relation needs one. The numbers of a list may be anything, such as a vector's.
  const isTerm = sense.roles.length > 0 && relationsOf(reading, realistic).fields.has(key)
  if (type.kind === 'string' && !isTerm) return (realistic ? unknownText : plainWords)(sense)
  return key === undefined || (isItem && !sense.marks.has('counter'))
    ? undefined
    : numeric(sense, unknownNumber(sense), realistic)
}

export const orElse = (first: Draw | undefined, second: Draw | undefined): Draw | undefined =>
  first && second ? (scene) => first(scene) ?? second(scene) : (first ?? second)

const isTranslated = (locale: Locale): boolean => locale.language !== 'en' && hasContent(locale)

/** The value that a field has by its own sense, within what its relations demand. */
function own(sense: Sense, realistic: boolean): Draw | undefined {
  const { abroad, shows, type } = sense
  const draw = byNoun(sense, realistic)
  if (type.kind !== 'string' || sense.noun === 'unknown') return draw
  const translated = abroad && lazy(() => byNoun(abroad, realistic))
  const local = orElse(
    translated && ((scene) => (isTranslated(scene.locale) ? translated()?.(scene) : undefined)),
    draw,
  )
  // A string whose length rules its meaning out still reads as words.
  const isLimited = !sense.isDistinct && !isShaped(type.rules) && (type.rules.min > 1 || type.rules.max < 64)
  const plain = orElse(local, isLimited ? plainWords(sense) : undefined)
  if (shows?.form !== 'html' || !plain) return plain
  return (scene) => {
    const text = plain(scene)
    return (typeof text === 'string' && fitCopy(type, asHtml(text))) || text
  }
}

/** The value that another field decides. */
function repeated(sense: Sense, realistic: boolean): Draw | undefined {
  const { type, shows } = sense
  if (isFlag(type) && !sense.isItem)
    return orElse(
      planSolvedFlag(sense, realistic),
      realistic ? ({ record }) => record && toldFlag(sense, record) : undefined,
    )
  let draw: Draw | undefined =
    shows?.of === undefined ? undefined : (scene) => fitCopy(type, shownBy(sense, scene))
  for (const { find } of copiesFor(sense)) draw = orElse(draw, (scene) => fitCopy(type, find(scene)))
  return draw
}

/** How the values of one field are made. `repeated` has the first say. */
export interface Making {
  readonly repeated: Draw | undefined
  readonly own: Draw | undefined
}

/** A field such as `tax.amount` is made as `tax` would be, among the fields of the record above. */
function asOuterField(sense: Sense, words: readonly string[], realistic: boolean): Draw {
  const planned = memoized(({ reading, key }: Sense): Draw | undefined => {
    // The values of a record or a map are many, and none of them is the field.
    if (reading.inner(key) !== sense.reading) return undefined
    const making = makingOf(reading.senseAs(key, sense.type, false, undefined, words), realistic)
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

export function makingOf(sense: Sense, realistic: boolean): Making {
  const added = sense.addsWords
  const held = added && asOuterField(sense, added, realistic)
  return { repeated: repeated(sense, realistic), own: orElse(held, own(sense, realistic)) }
}
