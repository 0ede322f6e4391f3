import { de } from '@faker-js/faker'
import { describe, expect, test } from 'vitest'
import { mock, mockMany } from '../../src'
import { LEXICON } from '../../src/meaning/data/lexicon'
import { SUBJECT_FIELDS } from '../../src/meaning/data/subject-fields'
import { SUBJECTS } from '../../src/meaning/data/subjects'
import { majors } from '../support'
import { REF_DATE, share, time, toolsFor } from './support'

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000]
// A `post` is taken for an article, unless its keys say otherwise.
const nounOf = (subject) => SUBJECTS[subject].split(', ').find((noun) => noun !== 'post' && noun !== 'form')
const keysIn = (rows) =>
  rows
    .split('\n')
    .map((row) => row.split(' = ')[0])
    .flatMap((phrases) => (phrases.includes(' if ') ? [] : phrases.split(', ')))

describe.each(majors)('what a subject decides on $name', ({ z }) => {
  const { text, int, number, instant, oneOf, listOf, mocks, rows } = toolsFor(z)

  test('one key has the sense of its record', () => {
    const shape = z.object({ status: text, weight: number })
    for (const { shipment, patient } of mocks({ shipment: shape, patient: shape })) {
      expect(shipment.status).toMatch(/^(in_transit|delivered|pending)$/)
      expect(patient.status).toMatch(/^(active|invited|suspended)$/)
      expect(shipment.weight).toBeLessThan(10)
      expect(patient.weight).toBeGreaterThan(50)
    }
  })

  test('a nested object has the sense of the record around it, though one schema serves in both', () => {
    const tags = listOf({ name: text })
    for (const { issue, recipe } of mocks({ issue: z.object({ tags }), recipe: z.object({ tags }) })) {
      expect(recipe.tags[0].name).toMatch(/^(easy|weeknight|healthy|family|one-pan|comfort food)$/)
      expect(issue.tags[0].name).not.toMatch(/^(easy|weeknight|healthy|family|one-pan|comfort food)$/)
    }
  })

  test("a record's status is not that of its other things", () => {
    const deal = z.object({ status: text, sync: z.object({ status: text }), audit_status: text })
    for (const { deal: value } of mocks({ deal })) {
      expect(value.status).toMatch(/^(open|won|lost)$/)
      expect(`${value.sync.status} ${value.audit_status}`).not.toMatch(/open|won|lost/)
    }
  })

  test("a record's error is an error, whatever its other messages are", () => {
    const run = z.object({ message: text, failure_message: text, error: z.object({ message: text }) })
    for (const { run: value } of mocks({ run })) {
      expect([value.failure_message, value.error.message]).toEqual(
        Array(2).fill('The request timed out. Please try again.'),
      )
      expect(value.message).not.toMatch(/timed out/)
    }
  })

  test('a literal names the subject, and so do the keys in a wrapper', () => {
    for (const { title } of mocks({ object: z.literal('incident'), title: text }))
      expect(title).toMatch(/ (on|in|affecting) the /)
    for (const { url } of mocks({ id: int, url: text, attributes: z.object({ sku: text }) }))
      expect(url).toMatch(/\/products\/\d+$/)
  })

  test('the fields of one airport, merchant or product belong together', () => {
    const airport = z.object({ iata_code: text, city_name: text })
    const flights = mocks({ flight_number: text, origin: airport }, {}, 100).map(({ origin }) => origin)
    expect(flights).toContainEqual({ iata_code: 'BOS', city_name: 'Boston' })
    expect(
      flights.filter(({ iata_code, city_name }) => (iata_code === 'BOS') !== (city_name === 'Boston')),
    ).toEqual([])
    const flat = mocks({ sku: text, category: text })
    mocks({ sku: text, categories: listOf({ name: text }) }).forEach(({ categories }, seed) =>
      expect(categories[0].name).toBe(flat[seed].category),
    )
  })

  test.each([
    ['flight', 2 * HOUR, 6 * HOUR],
    ['workout', 30 * MINUTE, HOUR],
    ['sleep', 6 * HOUR, 9 * HOUR],
    ['reservation', 2 * DAY, 7 * DAY],
  ])('a %s lasts as long as such things do', (key, least, most) => {
    for (const { [key]: value } of mocks({ [key]: z.object({ start: instant, end: instant }) }))
      expect(time(value.end) - time(value.start)).toSatisfy((length) => length >= least && length <= most)
  })

  test("a product's variants and pictures are of that product", () => {
    const shape = {
      title: text,
      variants: listOf({ price: number }),
      images: listOf({ alt: text }),
      price: number,
    }
    for (const { title, price, variants, images } of mocks(shape)) {
      expect(images[0].alt).toBe(title)
      for (const variant of variants) expect(variant.price / price).toSatisfy((r) => r > 0.6 && r < 1.6)
    }
  })

  test('a pull request is closed by its merge, on a branch that its title explains', () => {
    const shape = { title: text, source_branch: text, merged_at: instant, closed_at: instant }
    for (const value of mocks(shape)) {
      expect(value.closed_at).toBe(value.merged_at)
      expect(value.title.toLowerCase().replaceAll(' ', '-')).toContain(value.source_branch.split('/')[1])
    }
  })

  test('a guest arrives before departing', () => {
    for (const value of mocks({ arrivalDate: text.date(), departureDate: text.date(), nights: int }))
      expect(time(value.departureDate) - time(value.arrivalDate)).toBe(value.nights * DAY)
  })

  test('what a record holds happened before it ended', () => {
    const shape = { created_at: instant, closed_at: instant, steps: listOf({ created_at: instant }) }
    for (const { closed_at, steps } of mocks(shape))
      for (const step of steps) expect(time(step.created_at)).toBeLessThanOrEqual(time(closed_at))
  })

  test("a file's link, name and type agree", () => {
    for (const { attachment } of mocks({ attachment: z.object({ filename: text, url: text }) }))
      expect(attachment.url.split('/').at(-1)).toBe(attachment.filename)
  })

  test('an address on one line is the one in its parts', () => {
    for (const value of mocks({ street: text, city: text, zip: text, formattedAddress: text }))
      expect(value.formattedAddress).toMatch(new RegExp(`^${value.street}, ${value.city}, .. ${value.zip}$`))
  })

  test.each([
    ['fname', /^\p{Lu}\S+$/u],
    ['mobilephone', /^\(\d{3}\) 555-01\d\d$/],
    ['nameLast', /^\p{Lu}\S+$/u],
    ['timemodified', /^20\d\d-/],
    ['descriptionPlain', /^[A-Z].+\.$/],
    ['discount', /^\d+\.\d\d$/],
  ])('%s is read, though it is spelt unusually', (key, shape) => {
    for (const value of mocks({ [key]: text })) expect(value[key]).toMatch(shape)
  })

  test.each(['ticket', 'deal', 'campaign', 'incident', 'video', 'commit'])(
    'at least 300 titles of 500 differ for a %s',
    (key) => {
      const titles = rows({ [key]: z.object({ title: text }) }, 500).map((row) => row[key].title)
      expect(new Set(titles).size).toBeGreaterThanOrEqual(300)
    },
  )

  test("a subject's English prose gives way to a locale's own", () => {
    const schema = z.object({ invoice: z.object({ note: text }) })
    expect(mock(schema).invoice.note).toBe('Thank you for your business.')
    expect(mock(schema, {}, { locale: de }).invoice.note).not.toMatch(/Thank/)
    expect(mock(z.object({ school: text }), {}, { locale: de }).school).toMatch(/ (University|College)$/)
  })

  test("a subject's tags give way to a locale's own", () => {
    const task = z.object({
      task: z.object({ tags: z.array(text) }),
      post: z.object({ tags: listOf({ name: text }) }),
    })
    const german = new Set(mockMany(z.object({ tag: text }), 200, {}, { locale: de }).map(({ tag }) => tag))
    for (const row of mockMany(task, 10, {}, { locale: de }))
      for (const tag of [...row.task.tags, row.post.tags[0].name]) expect(german).toContain(tag)
  })

  // The rows are text, which the compiler cannot check.
  test.each([
    ['any record', undefined, LEXICON],
    ...Object.entries(SUBJECT_FIELDS).map(([s, r]) => [s, s, r]),
  ])('every row of %s gives a finished value', (_, subject, written) => {
    const keys = keysIn(written).map((phrase) => phrase.replaceAll(' ', '_'))
    for (const key of keys) {
      const object = z.object({ [key]: text })
      const schema = subject ? object.describe(nounOf(subject)) : object
      const value = mock(schema, {}, { seed: 1, realistic: true })[key]
      expect(value, key).not.toMatch(/^[@"~^>]\w|[{}[\]]|^undefined| ; |\d\.\./)
      // That is the label of a key with no meaning.
      expect(value.toLowerCase(), key).not.toMatch(new RegExp(`^${key.replaceAll('_', ' ')} \\d\\d?$`))
    }
  })

  describe('with realistic', () => {
    const { text, int, flag, url, rows, mocks } = toolsFor(z, { realistic: true })

    test('a string that nothing is known about says which field it is, or is mostly left out', () => {
      const list = rows({ quux_level_two: text, zork: text.optional(), phone: text.optional() })
      expect(list[0].quux_level_two).toMatch(/^Quux level two \d+$/)
      expect(share(list, ({ zork }) => zork)).toSatisfy((part) => part > 0 && part < 0.2)
      expect(share(list, ({ phone }) => phone)).toBeGreaterThan(0.7)
    })

    test('a flag agrees with the field that it is about, whichever is given', () => {
      const shape = { has_image: flag, image_url: url.nullable() }
      const list = rows(shape)
      expect(new Set(list.map((row) => `${row.has_image} ${row.image_url !== null}`))).toEqual(
        new Set(['true true', 'false false']),
      )
      expect(rows(shape, 30, { has_image: false }).filter(({ image_url }) => image_url)).toEqual([])
    })

    test('only the first item is the primary one', () => {
      for (const { phones } of mocks({ phones: listOf({ primary: flag }).length(3) }))
        expect(phones.map(({ primary }) => primary)).toEqual([true, false, false])
    })

    test('a type decides which of the objects that it names is there', () => {
      const part = z.object({ id: text }).optional()
      for (const row of rows({ type: oneOf('card', 'wallet'), card: part, wallet: part }, 60))
        expect(Object.keys(row)).toEqual(['type', row.type])
    })

    test("most records are of the first kind, and in the locale's currency", () => {
      const list = rows({ kind: oneOf('x', 'y', 'z'), currency: oneOf('AUD', 'EUR', 'USD') })
      expect(share(list, ({ kind }) => kind === 'x')).toSatisfy((part) => part > 0.6 && part < 0.85)
      expect(share(list, ({ currency }) => currency === 'USD')).toBe(1)
    })

    test('only a failed record has errors, unless the options ask for some', () => {
      const shape = { status: oneOf('passed', 'failed'), errors: z.array(text) }
      for (const { status, errors } of rows(shape)) expect(errors.length > 0).toBe(status === 'failed')
      expect(share(rows(shape, 30, {}, { array: { min: 1 } }), ({ errors }) => errors.length)).toBe(1)
    })

    test('a page with few results is the only one, unless an override says otherwise', () => {
      const shape = {
        items: listOf({ id: int }),
        total: int,
        limit: int,
        offset: int,
        has_more: flag,
        next: url.nullable(),
      }
      for (const page of mocks(shape))
        expect(page).toMatchObject({ total: page.items.length, offset: 0, has_more: false, next: null })
      for (const { total } of mocks(shape, { has_more: true })) expect(total).toBeGreaterThan(100)
    })

    test('an id and a name of one thing are there together', () => {
      for (const row of rows({ payee_id: text.nullable(), payee_name: text.nullable() }))
        expect(row.payee_id === null).toBe(row.payee_name === null)
    })

    test('a country is a code under snake_case keys', () => {
      expect(mocks({ postal_code: text, country: text, country_name: text })[0]).toMatchObject({
        country: 'US',
        country_name: 'United States',
      })
      expect(mocks({ postalCode: text, country: text })[0].country).toBe('United States')
    })

    test('an override of an unrelated field changes no page, payment or slug', () => {
      const shape = {
        zork: text,
        page: z.object({ zork: text, items: listOf({ id: int }), total: int, limit: int }),
        order: z.object({ total: int, payments: listOf({ zork: text, amount: int }).length(1) }),
        tags: listOf({ name: text, slug: text }),
      }
      const [zork, without] = [
        'z',
        (value) => JSON.stringify(value, (key, each) => (key === 'zork' ? 0 : each)),
      ]
      const overridden = mocks(shape, { zork, page: { zork }, order: { payments: [{ zork }] } }, 5)
      expect(overridden.map(without)).toEqual(mocks(shape, undefined, 5).map(without))
    })

    test('what is done is 100% done', () => {
      for (const { progress } of rows({ status: text, progress: int }, 20, { status: 'completed' }))
        expect(progress).toBe(100)
    })

    test('whole epochs count seconds under snake_case keys, unless they say otherwise', () => {
      const [snake] = mocks({ created_at: int, synced_at_ms: int })
      expect(Math.abs(snake.created_at * 1000 - REF_DATE)).toBeLessThan(1000 * DAY)
      expect(Math.abs(snake.synced_at_ms - REF_DATE)).toBeLessThan(1000 * DAY)
      expect(Math.abs(mocks({ createdAt: int })[0].createdAt - REF_DATE)).toBeLessThan(1000 * DAY)
      expect(Math.abs(mocks({ created_at: number })[0].created_at - REF_DATE)).toBeLessThan(1000 * DAY)
    })
  })
})
