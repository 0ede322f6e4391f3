import { stringsOf } from '../content'
import type { Context } from '../context'
import { decimal, numeric } from '../fit/number'
import { exact, fillMask, oneOf, text, viaFaker } from '../fit/text'
import {
  beside,
  either,
  type Field,
  type Guesser,
  type Guessers,
  isText,
  type Make,
  ownerWord,
  when,
} from '../guesser'
import { anyOf } from '../key-words'
import { siblingKey } from '../outline'
import {
  cityName,
  fullAddress,
  houseNumber,
  postcode,
  secondLine,
  streetAddress,
  streetName,
} from '../record/address'
import { countryOf, planTown, type Town } from '../record/town'
import { placeIn } from '../record/value-objects'

type Write = (context: Context, town: Town | undefined) => string | undefined

const isPlace = anyOf('address location billing shipping home work office place venue delivery mailing')

function inTown(field: Field, writers: Write[]): Make<string | undefined>[] {
  // The items of `cities` belong to no record, and each draws a town of its own.
  const town = planTown(field)
  return writers.map((write) => (context) => write(context, town(context)))
}

function local(...writers: Write[]): Guesser {
  return (field) => text(...inTown(field, writers))(field)
}

/** Digits such as a postcode, for a field that holds them as a number. */
function digits(write: Write): Guesser {
  return (field) => {
    const town = planTown(field)
    const make = (context: Context): number => Number(write(context, town(context))?.replace(/\D/g, ''))
    return field.type.kind === 'number'
      ? numeric({ min: 10_000, max: 99_999, decimals: 0 }, make)(field)
      : undefined
  }
}

function coordinate(axis: 'latitude' | 'longitude', limit: number): Guesser {
  return (field) => {
    const town = planTown(field)
    return numeric({ min: -limit, max: limit, decimals: 5 }, (context) => {
      const centre = town(context)?.[axis]
      return centre === undefined
        ? undefined
        : (Math.round(centre * 1e5) + context.random.int(-1500, 1500)) / 1e5
    })(field)
  }
}

/** One of a pair. The longitude comes first, as in GeoJSON, unless the key says otherwise. */
const eitherCoordinate: Guesser = (field) => {
  const axes = [coordinate('longitude', 180), coordinate('latitude', 60)]
  if (/lat/i.test(field.key ?? '')) axes.reverse()
  const [first, second] = axes.map((axis) => axis(field)?.guess)
  const unknown = decimal(-60, 60, 5)(field)?.guess
  return {
    distinct: false,
    guess: (place, options) => {
      const nesting = place.findNesting()
      const guess = nesting?.count === undefined ? unknown : (place.position ?? 0) % 2 ? second : first
      return guess?.(nesting ? placeIn(nesting.outer, place) : place, options)
    },
  }
}

const phoneNumber: Write = (context, town) =>
  town?.phone
    ? fillMask(context.random, town.phone)
    : viaFaker((faker) => faker.phone.number({ style: 'national' }))(context)
const phoneDigits: Write = (context, town) => phoneNumber(context, town)?.replace(/\D/g, '')
const internationalPhone: Write = (context, town) =>
  `+${countryOf(context.locale).callingCode}${phoneDigits(context, town)?.replace(/^0/, '') ?? ''}`
const dashedPhone: Write = (context, town) => phoneNumber(context, town)?.match(/\d+/g)?.join('-')

/** A number that is set aside for fiction, in the countries whose towns we know. */
export const phone: Guesser = either(
  (field) =>
    exact('e164', ...inTown(field, [phoneNumber, internationalPhone, dashedPhone, phoneDigits]))(field),
  digits(phoneDigits),
)

const stateCode: Write = (context, town) =>
  town?.stateCode ?? context.random.pick(stringsOf(context.locale.ownEntry('location', 'state_abbr')) ?? [''])
const state = local(
  (context, town) => town?.state ?? viaFaker((faker) => faker.location.state())(context),
  stateCode,
)
const hasCity = (field: Field): unknown =>
  siblingKey(field, 'city town zip zipcode postcode postalcode', field.qualifier.join(''))

/** Whether a `state` is part of an address, rather than a status. */
function isInAddress(field: Field): unknown {
  const named = isPlace(ownerWord(field))
  return (
    named ||
    hasCity(field) ||
    siblingKey(field, 'country street') ||
    (field.type.kind === 'string' && field.type.rules.max === 2)
  )
}

export const places = (): Guessers => ({
  'phone, phone number, telephone, tel, mobile, mobile number, cell, cellphone, fax, fax number, contact number, msisdn':
    phone,
  address: either(
    when((field) => hasCity(field) && !field.words.includes('full'), local(streetAddress)),
    local(fullAddress, streetAddress),
  ),
  'full address, formatted address': local(fullAddress),
  'street, street address, address line, address line 1, address 1, street 1, line 1, line one, first line':
    either(
      when(
        (field) => siblingKey(field, 'housenumber housenumberorname streetnumber buildingnumber number'),
        local(streetName),
      ),
      local(streetAddress),
    ),
  'street name, road': local(streetName),
  'house number, street number, building number': either(local(houseNumber), digits(houseNumber)),
  'address line 2, address 2, street 2, line 2, line two, second line, apartment, apt, suite':
    text(secondLine),
  'city, city name, town, locality, municipality, headquarters, hometown, birthplace, birth place, destination':
    local(cityName),
  origin: beside('destination', (field) => local(cityName)({ ...field, qualifier: field.words })),
  'state, state province': when(isInAddress, state),
  'state name': when(
    (field) => isText(field) && siblingKey(field, 'color type position'),
    oneOf('Backlog|In Progress|In Review|Done'),
  ),
  'province, prefecture, region, state name, territory, county': state,
  'state code, province code, region code': local(stateCode),
  'zip, zip code, postcode, postal code, postal': either(
    local(postcode, (context, town) => postcode(context, town)?.replace(/\W/g, '')),
    digits(postcode),
  ),
  location: local(cityName),
  'location name': when(
    (field) => !siblingKey(field, 'street address address1 line1 city'),
    beside('region state country', local(cityName)),
  ),
  'latitude, lat': coordinate('latitude', 60),
  'longitude, lng, lon, long': coordinate('longitude', 180),
  'coordinate, coord, latlng, lat lng, location, point': when(
    ({ type, item, words }) => type.kind === 'number' && (item || /^coord/.test(words.at(-1) ?? '')),
    eitherCoordinate,
  ),
  'time zone, tz': local((context, town) => town?.timeZone ?? countryOf(context.locale).timeZone),
})
