// What each kind of number usually is.
import type { NumberNoun } from '../data/nouns'
import { getOwn } from '../../base/plain'
import { is, isParticiple, type Sense } from '../read'
import {
  ADULT,
  ageOf,
  birthOf,
  drawLength,
  instantOf,
  isDone,
  mainStatus,
  measureOf,
  numberOf,
  objectsIn,
  onlyPageOf,
  relationsOf,
  Scene,
  valueAt,
} from '../relate'
import { money, price } from './money'
import { listedIn, numberRulesOf, type Usual } from './number'
import { errorStatus } from './things'
import { planTown } from './town'

const PICTURE = 0x70696374
/** A bound as high as this is the limit of a column's type, and says nothing about its values. */
const STORAGE_LIMIT = 32_767

const whole = (min: number, max: number, draw?: Usual['draw']): Usual => ({ min, max, decimals: 0, draw })

function listed(detail: string): Usual {
  const { listed: values, ...range } = listedIn(detail)
  return { ...range, draw: values && (({ random }) => random.pick(values)) }
}

function count({ marks, roles, reading, key }: Sense): Usual {
  // A rate needs more than a few to be the rate of.
  if (roles.length > 0 && relationsOf(reading, true).fields.has(key)) return whole(20, 400)
  if (marks.has('limit')) return listed('10|20|25|50|100')
  return whole(0, 120, ({ random, realistic }) =>
    realistic ? random.int(1, 6) : random.int(0, 8) + Math.floor(30 * random.float() ** 6),
  )
}

/** A point on a scale. Where the schema states its top, that is the scale. */
function scale(sense: Sense, detail = sense.detail): Usual {
  const [usual, { min, max }] = [listedIn(detail), numberRulesOf(sense)]
  return max > 1000 || max <= 0
    ? usual
    : { min: min > -Infinity ? min : Math.min(usual.min, 0), max, decimals: max <= 1 ? 2 : usual.decimals }
}

/** Most people who rate something like it. */
function rating(sense: Sense): Usual {
  const { min, max } = numberRulesOf(sense)
  if (max !== 5 && max <= 1000) return scale(sense, '1..5')
  return whole(min === 0 && max === 5 ? 0 : 1, 5, ({ random, realistic }) =>
    realistic ? random.pick([1, 2, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 5, 5]) : undefined,
  )
}

/** One of some percentages, or that fraction. The first is the one that realistic data has. */
function rate(sense: Sense): Usual {
  const [{ min, max, decimals, listed: values = [] }, per] = [
    listedIn(sense.detail),
    sense.unit === 'percent' ? 1 : 100,
  ]
  const draw = ({ random, realistic }: Scene): number =>
    ((realistic && decimals === 0 ? values[0] : undefined) ?? random.pick(values)) / per
  return { min: min / per, max: max / per, decimals: per > 1 ? decimals + 2 : decimals, draw }
}

/** Realistic shares of one thing make no more than all of it: those of a list's items, or several side by side. */
function share(sense: Sense): Usual {
  const usual = scale(sense, '0..100')
  const alike = sense.reading.senses.filter(({ noun }) => noun === 'share').length
  const draw = ({ realistic, record, random }: Scene): number | undefined => {
    const items = sense.words.length === 1 ? record?.nesting?.count : undefined
    if (realistic && items) return Math.floor(100 / items) + (record?.index === 0 ? 100 % items : 0)
    return realistic && alike > 1 ? Math.floor(random.int(40, 100) / alike) : undefined
  }
  return usual.max === 100 ? { ...usual, draw } : usual
}

/** How far along a record is, which is all the way if it is realistic and done. */
function progress(sense: Sense): Usual {
  const usual = scale(sense, '0..100')
  const draw = ({ record, realistic }: Scene): number | undefined =>
    !realistic || !record
      ? undefined
      : isDone(record)
        ? usual.max
        : sense.reading.subject === 'deal' && mainStatus(record)?.milestone.kind === 'failure'
          ? 0
          : undefined
  return { ...usual, draw }
}

/** An item's place in its list, which rises from item to item, also from one that is given. Outside a list, a small number. */
function position(sense: Sense): Usual {
  const { key, marks, owner, reading } = sense
  const first = Math.max(marks.has('fromZero') ? 0 : 1, Math.ceil(numberRulesOf(sense).min))
  // A track's `discNumber` counts something else than the tracks.
  const isOwn =
    !marks.has('counter') || owner === '' || is(owner, 'lines') || owner === reading.identity.words.at(-1)
  return whole(1, isOwn ? 12 : 3, ({ record }) => {
    const index = isOwn && (record?.nesting || !marks.has('counter')) ? record?.index : undefined
    if (index === undefined) return undefined
    const written = record?.nesting?.outer.override(record.nesting.key)?.value
    const stated = Array.isArray(written)
      ? written.slice(0, index).map((each) => numberOf(getOwn(objectsIn(each)[0], key as string)))
      : []
    const before = stated.findLastIndex((value) => value !== undefined)
    return before < 0 ? first + index : (stated[before] as number) + index - before
  })
}

/** A picture's width or height, which are as 16 to 9. Covers and portraits are square. */
function pictureSide({ marks, reading }: Sense): Usual {
  const widths =
    marks.has('thumbnail') || reading.marks.has('thumbnail') ? [320, 480, 640] : [960, 1280, 1920]
  const factor =
    marks.has('height') && !reading.isWithin('music', 'playlist', 'person', 'product') ? 9 / 16 : 1
  return whole(180, 1920, (scene) => scene.shared(PICTURE).pick(widths) * factor)
}

function duration(sense: Sense): Usual {
  const { unit, length } = measureOf(sense)
  const share = ({ random }: Scene): number =>
    sense.detail === 'part' && sense.reading.subject ? 0.1 + 0.15 * random.float() : 1
  return whole(Math.ceil(length.least / unit), Math.ceil(length.most / unit), (scene) =>
    Math.max(1, (drawLength(length, scene) * share(scene)) / unit),
  )
}

/** Some years from today, or for a bare `year` that of the record's release. */
function year(sense: Sense): Usual {
  const { min, max } = listedIn(sense.detail)
  const release = sense.reading.senses.find(
    ({ noun, owner }) => noun === 'past event' && is(owner, 'release') && sense.words.length === 1,
  )
  return whole(1990, 2030, (scene) => {
    const date = instantOf(valueAt(scene.record, release))
    return new Date(date ?? scene.refDate).getUTCFullYear() + (date ? 0 : scene.random.int(min, max))
  })
}

function coordinate(sense: Sense, axisAt: (scene: Scene) => 'latitude' | 'longitude'): Usual {
  const town = planTown(sense)
  const draw = (scene: Scene): number | undefined => {
    // Nothing tells which axis an item of a tuple is.
    if (sense.isItem && scene.place.findNesting()?.count === undefined) return undefined
    const centre = town(
      sense.isItem ? new Scene(scene.place, scene.options, scene.place.findNesting()?.outer) : scene,
    )?.[axisAt(scene)]
    return centre && centre + scene.random.int(-1500, 1500) / 1e5
  }
  return { min: -60, max: 60, decimals: 5, draw }
}

export const MEASURES: Record<NumberNoun, (sense: Sense) => Usual> = {
  number: ({ detail }) => listed(detail),
  count,
  scale,
  rating,
  rate,
  share,
  progress,
  position,
  'picture side': pictureSide,
  money,
  price,
  quantity: () =>
    whole(1, 5, ({ realistic, random }) =>
      realistic ? random.pick([1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 4]) : undefined,
    ),
  'result count': () =>
    whole(205, 600, ({ realistic, record }) => (realistic ? onlyPageOf(record)?.length : undefined)),
  'error status': (sense) => whole(400, 504, (scene) => errorStatus(sense, scene)),
  duration,
  age: (sense) => ({ ...ADULT, draw: (scene) => ageOf(sense, scene) }),
  year,
  'birth year': (sense) => whole(1950, 2005, (scene) => new Date(birthOf(sense, scene)).getUTCFullYear()),
  latitude: (sense) => coordinate(sense, () => 'latitude'),
  longitude: (sense) => coordinate(sense, () => 'longitude'),
  // The longitude comes first, as in GeoJSON, unless the key says otherwise.
  coordinate: (sense) =>
    coordinate(sense, ({ place }) =>
      (place.position ?? 0) % 2 === Number(sense.marks.has('latitudeFirst')) ? 'longitude' : 'latitude',
    ),
}

/** A number that nothing is known about is likelier a small count than a measure, unless its bounds say otherwise. */
export function unknownNumber(sense: Sense): Usual | undefined {
  const [{ min, max, steps }, { words, marks }] = [numberRulesOf(sense), sense]
  if (sense.isItem) return count(sense)
  if (sense.roles.some((role) => role.isMoney)) return money(sense, '20..900')
  // SQL rows hold a flag as 0 or 1.
  if (marks.has('yesOrNo') || (words.length === 1 && sense.roles.length === 0 && isParticiple(words[0])))
    return whole(0, 1)
  if (steps.length > 0 || min > 1 || max < STORAGE_LIMIT) return undefined
  return whole(1, 50, ({ random, realistic }) =>
    realistic ? 1 + Math.floor(4 * random.float() ** 2) : undefined,
  )
}
