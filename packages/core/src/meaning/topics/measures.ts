import { among, decimal, numeric, scale, whole } from '../fit/number'
import { beside, either, type Field, type Guesser, type Guessers, when } from '../guesser'
import { position } from '../record/position'
import { isDone } from '../state/history'
import { isParticiple } from '../state/milestones'
import { isOf, scopesOf } from '../subject'
import { duration } from '../time/duration'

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
  realistic ? 1 + Math.floor(9 * random.float() ** 2) : undefined,
)

/** A field that nothing is known about is likelier a small count than a measure, unless its bounds say otherwise. */
export const plainNumber: Guesser = (field) => {
  const { type, key, item, words } = field
  if (type.kind !== 'number' || key === undefined || item) return undefined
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

/** How far along a record is: all the way if it is realistic and done. */
const progress: Guesser = (field) => {
  const max = field.type.kind === 'number' ? field.type.rules.max : Infinity
  const top = max > 0 && max <= 1000 ? max : 100
  return numeric({ min: 0, max: top, decimals: top <= 1 ? 2 : 0 }, ({ record, realistic }) =>
    realistic && record && isDone(record) ? top : undefined,
  )(field)
}

const isOfPicture = ({ outline, key }: Field): unknown =>
  /image|photo|video|thumb|screen|media|exif|ratio/i.test(`${outline.key} ${key}`) ||
  scopesOf(outline).includes('file') ||
  outline.find('url src link mimetype duration')

/** A picture's width or height, which are as 16 to 9. Covers and portraits are square. */
const pictureSide: Guesser = (field) => {
  const widths = /thumb|avatar|icon/i.test(field.outline.key ?? '') ? [320, 480, 640] : [960, 1280, 1920]
  const isSquare = /^(music|playlist|person|product)$/.test(field.outline.setting ?? '')
  const factor = field.words.includes('height') && !isSquare ? 9 / 16 : 1
  return numeric(
    { min: 180, max: 1920, decimals: 0 },
    (context) => context.shared(PICTURE).pick(widths) * factor,
  )(field)
}

export const measures = (): Guessers => ({
  count,
  'duration, elapsed, length, runtime, nights, nights count, ms, millis, milliseconds, seconds, sec, secs, minutes, mins, hours, days':
    duration,
  'index, position, order, rank, sequence, seq, ordinal, step': position,
  'progress, percent, percentage, ratio, probability': when(
    ({ words }) => /progress|complete|done|win/.test(words.join()),
    progress,
  ),
  'percent, percentage, pct, coverage, popularity, cpu usage, memory usage, disk usage, score': percent,
  // A whole number has no room for a fraction.
  'ratio, probability, confidence, opacity, threshold, rate, ctr': either(
    when(({ type }) => type.kind === 'number' && type.rules.integer, percent),
    scale(0, 1, 2),
  ),
  'rating, stars, rating score': rating,
  'average rating, avg rating, rating average, vote average': scale(3, 5, 1),
  'weight, kg, mass': beside('bmi', decimal(52, 98, 1)),
  height: beside('bmi', whole(152, 196)),
  'width, height': when(isOfPicture, pictureSide),
  length: when(isOf('event'), among(15, 30, 45, 60)),
  humidity: scale(25, 90, 0),
})
