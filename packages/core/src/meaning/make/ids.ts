// Values that differ for each item of a list.
import type { Faker } from '@faker-js/faker'
import { lazy } from '../../base/lazy'
import { planText } from '../../generate/text/text-plan'
import { ANY_TEXT } from '../../schema/rules'
import { isShaped, type Sense } from '../read'
import { numberOf, type Scene, valueAt } from '../relate'
import { planSerial, serialOf } from './serial'
import { exact, fillMask, type Maker, planFit, rulesOf, text, viaFaker } from './text'
import { countryOf } from './town'

const UUID_LENGTH = 36
const SHORT_ID = 12
const TEAM_KEYS = ['ENG', 'OPS', 'WEB', 'APP', 'API', 'DES', 'SEC', 'DATA']

const uuids = lazy(() => planText({ ...ANY_TEXT, formats: [{ name: 'uuid', version: 'v4' }] }))

/** Whether a string's checks leave room for any text of this length. The checks alone decide an id that has a shape. */
function takes(sense: Sense, length: number): boolean {
  const rules = rulesOf(sense)
  return rules.formats.length === 0 && !isShaped(rules) && rules.min <= length && rules.max >= length
}

/** A number that counts up, or a UUID where one fits, or else a short code. */
const id: Maker = (sense) => {
  const { type } = sense
  if (type.kind === 'number') {
    const serial = planSerial(type.rules)
    return ({ place }) => serial(place)
  }
  if (type.kind !== 'string') return undefined
  const length = Math.min(type.rules.max, Math.max(type.rules.min, SHORT_ID))
  if (!takes(sense, length) || length < 4 || length > 256) return undefined
  const [fit, mask] = [planFit(type.rules, false), takes(sense, UUID_LENGTH) ? undefined : '*'.repeat(length)]
  return ({ place, refDate }) =>
    fit(mask ? fillMask(place.distinctRandom(), mask) : uuids().draw(place.distinctRandom(), refDate))
}

/** What the key of an issue starts with. It goes by the row, so that an issue and its project agree. */
const teamKey = ({ place: { position = 0 } }: Scene): string =>
  `${TEAM_KEYS[position % TEAM_KEYS.length]}${Math.floor(position / TEAM_KEYS.length) || ''}`

/** Codes with a check digit or a country in them. */
const CHECKED: Record<string, (faker: Faker, scene: Scene) => string> = {
  iban: (faker, { locale, alone }) =>
    faker.finance.iban({ countryCode: alone ? 'GB' : countryOf(locale).code }),
  bic: (faker) => faker.finance.bic(),
  routing: (faker) => faker.finance.routingNumber(),
  isbn: (faker) => faker.commerce.isbn(),
  vin: (faker) => faker.vehicle.vin(),
  vat: (_, { locale, place }) => countryOf(locale).code + fillMask(place.distinctRandom(), '#########'),
}

export const IDS = {
  id,
  serial: (sense) =>
    sense.type.kind === 'number' ? id(sense) : text(sense, ({ place }) => String(serialOf(place))),
  token: (sense) =>
    takes(sense, sense.detail.length)
      ? exact(sense, ({ place }) => fillMask(place.distinctRandom(), sense.detail))
      : id(sense),
  /** One that people read out, such as `INV-104233`. */
  code: (sense) =>
    takes(sense, 10) && takes(sense, 11)
      ? text(sense, ({ place }) => `${sense.detail}-${serialOf(place, 100_000)}`)
      : id(sense),
  'project key': (sense) => text(sense, teamKey),
  'issue key': (sense) => {
    const number = sense.reading.senses.find(({ noun, owner }) => noun === 'serial' && owner === '')
    return text(
      sense,
      (scene) => `${teamKey(scene)}-${numberOf(valueAt(scene.record, number)) ?? serialOf(scene.place)}`,
    )
  },
  'checked code': (sense) =>
    text(sense, (scene) => viaFaker((faker) => CHECKED[sense.detail]?.(faker, scene) ?? '')(scene)),
} satisfies Record<string, Maker>
