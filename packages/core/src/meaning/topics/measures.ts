import { among, decimal, numeric, scale, whole } from '../fit/number'
import { oneOf } from '../fit/text'
import { either, type Field, type Guesser, type Guessers, isNumber, when } from '../guesser'
import { siblingKey } from '../outline'
import { position } from '../record/position'
import { identityOf, isOf, subjectOf } from '../subject'
import { duration } from '../time/duration'

const PICTURE = 0x70696374
/** A bound as high as this is the limit of a column's type, and says nothing about its values. */
const STORAGE_LIMIT = 32_767

const isOfPerson = (field: Field): boolean =>
  subjectOf(field) === 'person' || siblingKey(field, 'bmi') !== undefined
const number = (guesser: Guesser): Guesser => when(isNumber, guesser)

/** How many there are of something. */
export const count: Guesser = either(
  when(({ words }) => words[0] === 'max' || words[0] === 'maximum', among(10, 20, 25, 50, 100)),
  numeric(
    { min: 0, max: 120, decimals: 0 },
    ({ random }) => random.int(0, 8) + Math.floor(112 * random.float() ** 5),
  ),
)

const small = whole(1, 50)

/** A field that nothing is known about is likelier a small count than a measure, unless its bounds say otherwise. */
export const plainNumber: Guesser = (field) => {
  const { type, key, item, words } = field
  if (type.kind !== 'number' || key === undefined || item) return undefined
  const { min, max, steps } = type.rules
  // SQL rows hold a flag as 0 or 1.
  if (words[0] === 'is' || words[0] === 'has') return whole(0, 1)(field)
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

export const measures = (): Guessers => ({
  count,
  'duration, elapsed, length, runtime, nights, nights count, ms, millis, milliseconds, seconds, sec, secs, minutes, mins, hours, days':
    duration,
  'views, view count, impressions, downloads, visits, clicks, total users': whole(40, 25_000),
  'plays, steps, step count': number(whole(900, 14_000)),
  'tokens, likes, like count, followers, follower count, votes, points': number(whole(0, 2400)),
  'retries, retry count, attempts': whole(0, 5),
  attempt: whole(1, 3),
  'guests, adults, children, bedrooms, bathrooms, rooms, nights, passengers, beds, credits, ingredient amount':
    number(whole(1, 5)),
  'capacity, seats, attendees': number(whole(8, 200)),
  'servings, serves, doors, yield': among(2, 4),
  'tracks, episodes, chapters, lessons': number(whole(12, 18)),
  'pages, page count': when(({ outline }) => identityOf(outline).subject === 'work', whole(120, 640)),
  stops: number(whole(0, 2)),
  'mileage, odometer, population': whole(8000, 140_000),
  'sqft, square feet, square footage': whole(550, 3200),
  'protein, fat, carbs, carbohydrate, sugar, fiber': whole(2, 45),
  'heart rate, pulse, bpm, diastolic': whole(60, 95),
  'systolic, runtime': number(whole(105, 140)),
  bmi: decimal(19, 29, 1),
  pressure: number(whole(995, 1030)),
  'growth, change, delta, trend': number(decimal(-12, 25, 1)),
  uptime: number(decimal(99, 100, 2)),
  'offset, skip': number(among(0, 10, 20, 40, 100)),
  'index, position, order, rank, sequence, seq, ordinal, step': position,
  floor: number(whole(1, 20)),
  'percent, percentage, pct, progress, coverage, popularity, cpu usage, memory usage, disk usage': scale(
    0,
    100,
    0,
  ),
  'ratio, probability, confidence, opacity, threshold, rate, ctr': number(scale(0, 1, 2)),
  'rating, stars': rating,
  'average rating, avg rating, rating average, vote average': scale(3, 5, 1),
  score: scale(0, 100, 0),
  'weight, kg, mass': either(
    when(isOfPerson, decimal(52, 98, 1)),
    when(isOf('product', 'variant'), decimal(0.2, 3, 1)),
    decimal(0.2, 25, 1),
  ),
  height: when(isOfPerson, whole(152, 196)),
  'width, height': either(
    when(
      ({ outline, key }) =>
        /image|photo|video|thumb|screen|media|exif/i.test(`${outline.key} ${key}`) ||
        identityOf(outline).subject === 'file' ||
        outline.find('url src mimetype duration'),
      (field) =>
        numeric(
          { min: 320, max: 1920, decimals: 0 },
          (context) =>
            context.shared(PICTURE).pick([320, 640, 800, 1280, 1920]) *
            (field.words.includes('height') ? 0.75 : 1),
        )(field),
    ),
    whole(10, 200),
  ),
  size: when(isOf('file', 'repository'), whole(12_000, 8_000_000)),
  length: when(isOf('event'), among(15, 30, 45, 60)),
  'grams, g': number(whole(50, 2500)),
  'memory, ram': number(among(512, 1024, 2048, 4096)),
  'cpus, vcpus, cores, replicas': number(among(1, 2, 4, 8)),
  'length, depth': whole(5, 120),
  'size, radius, cm, mm': number(whole(5, 120)),
  'distance, km, miles': decimal(0.5, 80, 1),
  'area, volume': number(whole(20, 250)),
  speed: number(whole(5, 120)),
  'temperature, celsius': decimal(-5, 32, 1),
  'temp, feels like': number(decimal(12, 24, 1)),
  humidity: scale(25, 90, 0),
  calories: whole(80, 900),
  'duration, minutes': either(
    number(among(15, 30, 45, 60, 90, 120)),
    oneOf('15 min|30 min|45 min|1 h|90 min'),
  ),
  'reading time, read time': number(whole(2, 15)),
  'ms, millis, milliseconds, latency, delay, elapsed, response time': number(whole(20, 2500)),
  timeout: number(among(1000, 3000, 5000, 10_000, 30_000)),
  'seconds, sec, ttl, expires in, interval': number(among(30, 60, 300, 900, 3600)),
  'expires in': oneOf('15m|1h|24h|7d'),
  'cook time, prep time, wait time, lead time, travel time, total time': number(
    among(5, 10, 15, 20, 30, 45, 60),
  ),
  'processing time, load time, execution time': number(whole(20, 2500)),
  'utc offset, timezone offset, tz offset': number(among(-480, -300, 0, 60, 120, 540)),
  'font size': number(among(12, 14, 16, 18, 24)),
  'word count': whole(300, 2500),
  hours: number(whole(1, 40)),
  days: number(whole(1, 30)),
  'weeks, months, years, experience': number(whole(1, 12)),
})
