import { de, faker as userFaker, fr, ja, ru, zh_CN } from '@faker-js/faker'
import { describe, expect, test } from 'vitest'
import { mock } from '../../src'
import { acrossSeeds, majors } from '../support'

const JAPANESE = /[\u3040-\u30ff\u4e00-\u9fff]/

describe.each(majors)('locales on $name', ({ z }) => {
  const keys = ['name', 'firstName', 'lastName', 'email', 'city', 'zip', 'country', 'currency', 'bio', 'zzz']
  const schema = z.object(Object.fromEntries(keys.map((key) => [key, z.string()])))
  const mocks = (locale, overrides = {}) =>
    acrossSeeds(({ seed }) => mock(schema, overrides, { seed, locale }))

  test('German', () => {
    for (const value of mocks(de)) {
      expect(de.person.last_name.generic).toContain(value.lastName)
      expect(value).toMatchObject({ country: 'Deutschland', currency: 'EUR' })
      expect(value.zzz).toMatch(/^\p{Ll}+e \p{Lu}\p{Ll}+$/u)
    }
  })

  test('Japanese', () => {
    for (const value of mocks([ja])) {
      expect(value.name).toBe(`${value.lastName} ${value.firstName}`)
      for (const key of ['name', 'city', 'country', 'bio', 'zzz']) expect(value[key]).toMatch(JAPANESE)
      expect(value.zip).toMatch(/^\d{3}-\d{4}$/)
    }
    expect(mocks(ja, { name: '山田 花子' })[0].email).toMatch(/^hanako.?yamada@/)
  })

  test('emails stay ASCII and on reserved domains', () => {
    const values = [
      ...[de, ja, fr, ru, zh_CN].flatMap((locale) => mocks(locale)),
      ...mocks(de, { name: 'محمد 🙂' }),
    ]
    for (const { email } of values) expect(email).toMatch(/^[a-z]+[._]?[a-z]+@example\.(com|org|net)$/)
  })

  test("a user's own definition comes first", () => {
    const own = { person: { last_name: { generic: ['Baggins'] } }, location: { city_name: ['Hobbiton'] } }
    expect(mocks([own, de])[0]).toMatchObject({ lastName: 'Baggins', city: 'Hobbiton' })
  })

  test("a callback's faker speaks the locale, knows refDate, and is not the user's", () => {
    const refDate = new Date('1990-01-01T00:00:00Z')
    const zzz = ({ faker }) => {
      expect(faker).not.toBe(userFaker)
      return `${faker.getMetadata().code} ${faker.date.soon().getUTCFullYear()}`
    }
    expect(mock(schema, { zzz }, { locale: de, refDate }).zzz).toBe('de 1990')
  })

  test('a mock inside a callback leaves its faker as it was', () => {
    const withInner = (inner) =>
      mock(
        schema,
        { zzz: ({ faker }) => [faker.string.uuid(), void inner(), faker.date.past().toISOString()].join() },
        { seed: 1 },
      ).zzz
    const inner = () =>
      mock(schema, { zzz: ({ faker }) => faker.string.uuid() }, { seed: 2, refDate: new Date(0) })
    expect(withInner(inner)).toBe(withInner(() => {}))
  })
})
