// The parts of an address, which belong to one real town.
import { acceptsNumber } from '../../generate/number'
import type { Sense } from '../read'
import type { Scene } from '../relate'
import {
  cityName,
  fullAddress,
  houseNumber,
  postcode,
  secondLine,
  streetAddress,
  streetName,
} from './address'
import { stringsOf } from './content'
import { exact, fillMask, type Maker, text, viaFaker, type Write } from './text'
import { countryOf, planTown, type Town } from './town'

type Tell = (scene: Scene, town: Town | undefined) => string | undefined

function inTown(sense: Sense, ways: readonly Tell[]): Write[] {
  const town = planTown(sense)
  return ways.map((tell) => (scene) => tell(scene, town(scene)))
}

const local =
  (...ways: Tell[]): Maker =>
  (sense) =>
    text(sense, ...inTown(sense, ways))

/** Text such as a postcode, or its digits in a field that holds a number. */
function digits(...ways: Tell[]): Maker {
  return (sense) => {
    const [{ type }, writers] = [sense, inTown(sense, ways)]
    if (type.kind !== 'number') return exact(sense, ...writers)
    return (scene) =>
      [Number(writers[0]?.(scene)?.replace(/\D/g, ''))].find((value) => acceptsNumber(type.rules, value))
  }
}

/** A number that is set aside for fiction, in the countries whose towns we know. */
const phone: Tell = (scene, town) =>
  town?.phone
    ? fillMask(scene.random, town.phone)
    : viaFaker((faker) => faker.phone.number({ style: 'national' }))(scene)
const phoneDigits: Tell = (scene, town) => phone(scene, town)?.replace(/\D/g, '')
const stateCode: Tell = ({ random, locale }, town) =>
  town?.stateCode ?? random.pick(stringsOf(locale.ownEntry('location', 'state_abbr')) ?? [''])

export const PLACES = {
  'street address': local(streetAddress),
  'street name': local(streetName),
  'house number': digits(houseNumber),
  'second line': local(secondLine),
  'full address': local(fullAddress, streetAddress),
  city: local(cityName),
  state: local((scene, town) => town?.state ?? viaFaker((faker) => faker.location.state())(scene), stateCode),
  'state code': local(stateCode),
  postcode: digits(postcode, (scene, town) => postcode(scene, town)?.replace(/\W/g, '')),
  'time zone': local(({ locale }, town) => town?.timeZone ?? countryOf(locale).timeZone),
  phone: digits(
    phone,
    (scene, town) =>
      `+${countryOf(scene.locale).callingCode}${phoneDigits(scene, town)?.replace(/^0/, '') ?? ''}`,
    (scene, town) => phone(scene, town)?.match(/\d+/g)?.join('-'),
    phoneDigits,
  ),
} satisfies Record<string, Maker>
