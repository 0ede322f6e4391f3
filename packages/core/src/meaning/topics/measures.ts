import { among, decimal, numeric, scale, whole } from '../fit/number'
import { beside, either, type Field, type Guesser, type Guessers, isNumber, when } from '../guesser'
import { position } from '../record/position'
import { guesserOf } from '../row-guesser'
import { isDone, mainStatus } from '../state/history'
import { isParticiple } from '../state/milestones'
import { isOf, isWithin } from '../subject'
import { isA } from '../subject-nouns'
import { duration } from '../time/duration'
import { numberOf } from '../context'
import type { Outline } from '../outline'
import { isDoneWord, wholesOf } from '../record/wholes'

const PICTURE = 0x70696374
/** A bound as high as this is the limit of a column's type, and says nothing about its values. */
const STORAGE_LIMIT = 32_767

/** How many there are of something. */
export const count: Guesser = either(
  when(({ words }) => words[0] === 'max' || words[0] === 'maximum', among(10, 20, 25, 50, 100)),
  numeric({ min: 0, max: 120, decimals: 0 }, ({ random, realistic }) =>
    realistic ? random.int(1, 6) : random.int(0, 8) + Math.floor(30 * random.float() ** 6),
  ),
)

const small = numeric({ min: 1, max: 50, decimals: 0 }, ({ random, realistic }) =>
  realistic ? 1 + Math.floor(4 * random.float() ** 2) : undefined,
)

/** A field that nothing is known about is likelier a small count than a measure, unless its bounds say otherwise. */
export const plainNumber: Guesser = (field) => {
  const { type, key, item, words } = field
  if (type.kind !== 'number' || key === undefined) return undefined
  // The numbers of a list may be anything, such as a vector's, unless the key says that they count.
  if (item) return words.includes('count') ? count(field) : undefined
  const { min, max, steps } = type.rules
  // SQL rows hold a flag as 0 or 1.
  if (
    words[0] === 'is' ||
    words[0] === 'has' ||
    /^(visible|hidden|active)$/.test(key) ||
    (words.length === 1 && isParticiple(words[0]))
  )
    return whole(0, 1)(field)
  return (steps.length > 0 || min > 1 || max < STORAGE_LIMIT ? numeric(undefined) : small)(field)
}

/** Most people who rate something like it. */
const rating: Guesser = (field) => {
  const max = field.type.kind === 'number' ? field.type.rules.max : 5
  if (max !== 5 && max <= 1000) return scale(1, 5, 0)(field)
  const min = field.type.kind === 'number' && field.type.rules.min === 0 && max === 5 ? 0 : 1
  return numeric({ min, max: 5, decimals: 0 }, ({ random, realistic }) =>
    realistic ? random.pick([1, 2, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 5, 5]) : undefined,
  )(field)
}

const percent = scale(0, 100, 0)

/** The keys of how much is done and how much there is, such as `processedRows` and `totalRows`. */
function tallyOf(outline: Outline): string[] | undefined {
  for (const { key, parts } of wholesOf(outline)) {
    const done = parts.find(({ words }) => words.some(isDoneWord))
    if (done) return [done.key, key]
  }
  return undefined
}

/** How far along a record is: as far as its counts say, or all the way if it is realistic and done. */
const progress: Guesser = (field) => {
  const max = field.type.kind === 'number' ? field.type.rules.max : Infinity
  const isOdds = /probability|confidence/.test(field.words.join())
  const top = max > 0 && max <= 1000 ? max : 100
  const tally = tallyOf(field.outline)
  const decimals = top <= 1 ? 2 : 0
  return numeric({ min: 0, max: top, decimals }, (context) => {
    const { record, realistic } = context
    const [done, all] = (tally ?? []).map((key) => numberOf(context.value(key)))
    if (done !== undefined && all) return Number(((top * done) / all).toFixed(decimals))
    if (!realistic || !record) return undefined
    if (isDone(record)) return top
    return isOdds && mainStatus(record)?.milestone.kind === 'failure' ? 0 : undefined
  })(field)
}

/** Whether a width or a height counts pixels. */
const isInPixels = (field: Field): unknown =>
  /image|photo|video|thumb|screen|preview|media|exif|ratio/i.test(`${field.outline.key} ${field.key}`) ||
  isWithin(field.outline, 'file', 'post') ||
  field.outline.find('url src link mimetype duration')

/** Realistic shares of one thing make no more than all of it: those of a list's items, or several side by side. */
const share: Guesser = (field) => {
  const { type, words, outline } = field
  const alike = outline.fieldsWhere((other) => other.words.at(-1) === words.at(-1)).length
  if (type.kind !== 'number' || (type.rules.max !== 100 && type.rules.max <= 1000)) return undefined
  return numeric({ min: 0, max: 100, decimals: 0 }, ({ realistic, record, random }) => {
    const items = words.length === 1 ? record?.nesting?.count : undefined
    if (realistic && items) return Math.floor(100 / items) + (record?.index === 0 ? 100 % items : 0)
    return realistic && alike > 1 ? Math.floor(random.int(40, 100) / alike) : undefined
  })(field)
}

/** A picture's width or height, which are as 16 to 9. Covers and portraits are square. */
const pictureSide: Guesser = (field) => {
  const widths = /thumb|avatar|icon|preview/i.test(`${field.outline.key} ${field.key}`)
    ? [320, 480, 640]
    : [960, 1280, 1920]
  const isSquare = isA(field.outline.setting, 'music', 'playlist', 'person', 'product')
  const factor = field.words.includes('height') && !isSquare ? 9 / 16 : 1
  return numeric(
    { min: 180, max: 1920, decimals: 0 },
    (context) => context.shared(PICTURE).pick(widths) * factor,
  )(field)
}

export const measures = (): Guessers => ({
  count,
  'duration, elapsed, length, runtime, nights, nights count, ms, milli, millis, milliseconds, seconds, sec, secs, minutes, mins, hours, days':
    duration,
  'index, position, order, rank, sequence, seq, ordinal, step': position,
  'progress, percent, percentage, ratio, probability, confidence': when(
    (field) => /progress|complete|done|win/.test(field.words.join()) || isOf('deal')(field),
    progress,
  ),
  'percent, percentage': share,
  'percent, percentage, pct, coverage, popularity, battery, battery level, cpu usage, memory usage, disk usage, score':
    percent,
  // A whole number has no room for a fraction.
  'ratio, probability, confidence, opacity, threshold, rate, ctr': either(
    when(({ type }) => type.kind === 'number' && type.rules.integer, percent),
    scale(0, 1, 2),
  ),
  'rating, stars, rating score': rating,
  'average rating, avg rating, rating average, vote average': scale(3, 5, 1),
  'weight, kg, mass': beside('bmi', decimal(52, 98, 1)),
  'height, height cm': beside('bmi', whole(152, 196)),
  'width, height': when(isInPixels, pictureSide),
  length: when(isOf('event'), among(15, 30, 45, 60)),
  size: when((field) => isNumber(field) && isOf('file', 'message')(field), guesserOf('>bytes')),
  humidity: scale(25, 90, 0),
})
