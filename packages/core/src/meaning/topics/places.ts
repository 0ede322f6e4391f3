import { listOf, stringsOf } from '../content'
import { decimal, numeric } from '../fit/number'
import { choice, exact, fillMask, from, masked, oneOf, text, viaFaker } from '../fit/text'
import { anyOf } from '../key-words'
import {
  cityName,
  countries,
  type Country,
  countryOf,
  fullAddress,
  planTown,
  postcode,
  streetAddress,
  streetName,
  type Town,
} from '../record/address'
import { beside, type Draw, either, type Field, type Make, type Sense, type Senses, when } from '../sense'
import { siblingKey } from '../siblings'
import { parentWord, subjectOf } from '../subject'

type Write = (draw: Draw, town: Town | undefined) => string | undefined

const isPlace = anyOf('address location billing shipping home work office place venue delivery mailing')

function inTown(field: Field, writers: Write[]): Make<string | undefined>[] {
  // The items of `cities` belong to no record, and each draws a town of its own.
  const town = planTown(field)
  return writers.map((write) => (draw) => write(draw, town(draw)))
}

function local(...writers: Write[]): Sense {
  return (field) => text(...inTown(field, writers))(field)
}

/** Digits such as a postcode, for a field that holds them as a number. */
function digits(write: Write): Sense {
  return (field) => {
    const town = planTown(field)
    const make = (draw: Draw): number => Number(write(draw, town(draw))?.replace(/\D/g, ''))
    return field.type.kind === 'number'
      ? numeric({ min: 10_000, max: 99_999, decimals: 0 }, make)(field)
      : undefined
  }
}

/** A fact about the locale's country. The items of a list name several countries. */
export function national(...writers: ((country: Country) => string)[]): Sense {
  return (field) => {
    const find = (draw: Draw): Country => {
      if (field.item || draw.alone) return draw.random.pick(countries())
      return field.parentKey === 'countries' ? draw.entry(countries()) : countryOf(draw.locale)
    }
    return exact(undefined, ...writers.map((write) => (draw: Draw) => write(find(draw))))(field)
  }
}

function coordinate(axis: 'latitude' | 'longitude', limit: number): Sense {
  return (field) => {
    const town = planTown(field)
    return numeric({ min: -limit, max: limit, decimals: 5 }, (draw) => {
      const centre = town(draw)?.[axis]
      return centre === undefined
        ? undefined
        : (Math.round(centre * 1e5) + draw.random.int(-1500, 1500)) / 1e5
    })(field)
  }
}

const phoneNumber: Write = (draw, town) =>
  town
    ? fillMask(draw.random, town.phone)
    : viaFaker((faker) => faker.phone.number({ style: 'national' }))(draw)
const phoneDigits: Write = (draw, town) => phoneNumber(draw, town)?.replace(/\D/g, '')
const internationalPhone: Write = (draw, town) =>
  `+${countryOf(draw.locale).callingCode}${phoneDigits(draw, town)?.replace(/^0/, '') ?? ''}`
const dashedPhone: Write = (draw, town) => phoneNumber(draw, town)?.match(/\d+/g)?.join('-')

/** A number that is set aside for fiction, in the countries whose towns we know. */
export const phone: Sense = either(
  (field) =>
    exact('e164', ...inTown(field, [phoneNumber, internationalPhone, dashedPhone, phoneDigits]))(field),
  digits(phoneDigits),
)

const stateCode: Write = (draw, town) =>
  town?.stateCode ?? draw.random.pick(stringsOf(draw.locale.ownEntry('location', 'state_abbr')) ?? [''])
const state = local(
  (draw, town) => town?.state ?? viaFaker((faker) => faker.location.state())(draw),
  stateCode,
)
const hasCity = (field: Field): unknown =>
  siblingKey(field, 'city town zip zipcode postcode postalcode', field.qualifier.join(''))

/** Whether a `state` is part of an address, rather than a status. */
function isInAddress(field: Field): unknown {
  const named = isPlace(field.qualifier.at(-1) ?? parentWord(field.parentKey))
  return (
    named ||
    hasCity(field) ||
    siblingKey(field, 'country street') ||
    (field.type.kind === 'string' && field.type.rules.max === 2)
  )
}

export const places = (): Senses => ({
  'phone, phone number, telephone, tel, mobile, mobile number, cell, cellphone, fax, fax number, contact number':
    phone,
  'calling code, dial code': national(({ callingCode }) => `+${callingCode}`),
  address: either(when(hasCity, local(streetAddress)), local(fullAddress, streetAddress)),
  'full address, formatted address': local(fullAddress),
  'street, street address, address line, address line 1, address 1, street 1, line 1': either(
    when((field) => siblingKey(field, 'housenumber streetnumber buildingnumber'), local(streetName)),
    local(streetAddress),
  ),
  'street name, road': local(streetName),
  'address line 2, address 2, street 2, line 2, apartment, apt, suite': text(({ locale, random }) =>
    fillMask(random, random.pick(listOf(locale, 'flats'))),
  ),
  'house number, street number, building number': decimal(1, 120, 0),
  'city, city name, town, locality, hometown, birthplace, birth place, destination': local(cityName),
  origin: beside('destination', (field) => local(cityName)({ ...field, qualifier: field.words })),
  'flight number': masked('??!##'),
  'gate, seat, seat number': either(masked('!#A'), decimal(1, 40, 0)),
  'room number': decimal(101, 420, 0),
  state: when(isInAddress, state),
  'province, prefecture, region, state name, county': state,
  'state code, province code, region code': local(stateCode),
  'zip, zip code, postcode, postal code, postal': either(
    local(postcode, (draw, town) => postcode(draw, town)?.replace(/\W/g, '')),
    digits(postcode),
  ),
  'country, country name': national(
    ({ name }) => name,
    ({ code }) => code,
    ({ code3 }) => code3,
  ),
  'country code, country iso': national(
    ({ code }) => code,
    ({ code3 }) => code3,
  ),
  continent: oneOf('Africa|Asia|Europe|North America|Oceania|South America'),
  location: either(
    when((field) => subjectOf(field) === 'event', from('venues')),
    local(cityName),
  ),
  'venue, venue name, room, room name, place': from('venues'),
  'latitude, lat': coordinate('latitude', 60),
  'longitude, lng, lon, long': coordinate('longitude', 180),
  'coordinate, coord': when(({ type }) => type.kind === 'number', decimal(-60, 60, 5)),
  'altitude, elevation': decimal(0, 2500, 0),
  'time zone, tz': local((draw, town) => town?.timeZone ?? countryOf(draw.locale).timeZone),
  'locale, language, lang, language code': either(
    when(
      ({ item }) => item,
      choice(() => ['en', 'de', 'fr', 'es', 'ja', 'pt', 'it', 'nl', 'zh', 'ko']),
    ),
    (field) => {
      const tagged: Make<string> = ({ locale }) => `${locale.language}-${countryOf(locale).code}`
      const bare: Make<string> = ({ locale }) => locale.language
      return exact(undefined, ...(field.words.includes('locale') ? [tagged, bare] : [bare, tagged]))(field)
    },
  ),
  'airport, airport code, iata': oneOf('JFK|LAX|ORD|SFO|LHR|CDG|FRA|AMS|HND|SIN|SYD|YYZ'),
})
