import { allLocales, de, en, es, fr, ja } from '@faker-js/faker'
import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { mock } from '../../src'
import { majors } from '../support'
import { REF_DATE, toolsFor } from './support'

const firstNames = new Set(Object.values(en.person.first_name).flat())
const lastNames = new Set(Object.values(en.person.last_name).flat())
const isPerson = (name) => firstNames.has(name.split(' ')[0]) && lastNames.has(name.split(' ')[1])
const sizeOf = (values) => new Set(values).size

describe.each(majors)('subjects on $name', ({ z }) => {
  const { text, int, number, flag, url, instant, oneOf, listOf, mocks, rows } = toolsFor(z)
  const each = (shape, key) => mocks(shape).map((value) => value[key])

  test('an unknown subject is labelled by its key, its description or its own id', () => {
    const named = z.object({ name: text })
    for (const { cohort, wave } of mocks({ cohort: named, wave: z.object({ title: text }) }))
      expect(`${cohort.name}, ${wave.title}`).toMatch(/^Cohort \d+, Wave \d+$/)
    for (const { name } of mocks(named.describe('A shipping lane between two ports')))
      expect(name).toMatch(/^Shipping Lane \d+$/)
    for (const name of each({ batchId: text, name: text }, 'name')) expect(name).toMatch(/^Batch \d+$/)
    expect(mock(z.object({ slots: z.array(named).length(2) })).slots).toEqual([
      { name: 'Slot 1' },
      { name: 'Slot 2' },
    ])
  })

  test.each([
    ['a sprint', { state: oneOf('future', 'closed'), startDate: instant, goal: text }],
    ['a coupon', { code: text, percent_off: number }],
    ['a chat server', { icon: text, owner_id: text, roles: z.array(text) }],
    ['an order', { email: text, order_number: int, line_items: listOf({ sku: text }) }],
  ])('%s is not named like a person', (_, shape) => {
    expect(each({ ...shape, name: text }, 'name').filter(isPerson)).toEqual([])
  })

  test('a product and an issue have no blog title', () => {
    const blog = new Set(rows({ title: text, excerpt: text }, 1500).map(({ title }) => title))
    for (const shape of [
      { variants: listOf({ sku: text }) },
      { labels: z.array(text), closed_at: instant },
      {},
    ])
      expect(each({ ...shape, title: text }, 'title').filter((title) => blog.has(title))).toEqual([])
  })

  test('a noun with several meanings needs a hint among the keys', () => {
    for (const { check } of mocks({ check: z.object({ name: text }) }))
      expect(check.name).toMatch(/^Check \d+$/)
    for (const { listing } of mocks({ listing: z.object({ title: text }) }))
      expect(listing.title).toMatch(/^Listing \d+$/)
    for (const { name } of each({ job: z.object({ name: text, started_at: instant }) }, 'job'))
      expect(name).not.toMatch(/\d/)
  })

  test.each([
    ['prepTime', text, /^\d+ min$/],
    ['proteinContent', text, /^\d+$/],
    ['_id', text, /^[\da-f]{24}$/],
    ['shortId', text, /^\w{8}$/],
    ['fileSizeInByte', int, /^\d{5,}$/],
    ['exifImageWidth', int, /^\d{3,4}$/],
    ['fareAccommodation', number, /^\d{2,3}(\.\d\d?)?$/],
    ['location', z.tuple([number, number]), /^-?\d\d?\.\d+,-?\d\d?\.\d+$/],
  ])('%s has its own form and scale', (key, schema, shape) => {
    for (const value of each({ [key]: schema }, key)) expect(String(value)).toMatch(shape)
  })

  test('a file is of the type beside it', () => {
    for (const { type, mimeType } of mocks({ type: oneOf('IMAGE', 'VIDEO'), filename: text, mimeType: text }))
      expect(mimeType.split('/')[0]).toBe(type.toLowerCase())
  })

  test('a span starts on the day beside it', () => {
    for (const { day, shift_start } of mocks({ shift_start: instant, shift_end: instant, day: text.date() }))
      expect(shift_start.slice(0, 10)).toBe(day)
  })

  test('a wrapper passes its key down', () => {
    const { sprints } = mock(
      z.object({ sprints: z.object({ edges: listOf({ node: z.object({ name: text }) }) }) }),
    )
    expect(sprints.edges[0].node.name).toMatch(/^Sprint \d+$/)
  })

  test.each([
    ['priority', 'name', /^(low|medium|high|urgent)$/],
    ['country', 'name', /^United States$/],
    ['language', 'name', /^English$/],
    ['repository', 'name', /^[a-z-]+$/],
  ])('%s.%s is one', (parent, key, shape) => {
    for (const value of each({ [parent]: z.object({ [key]: text }) }, parent))
      expect(value[key]).toMatch(shape)
  })

  test('a repository and its branches', () => {
    const head = z.object({ ref: text, sha: text })
    for (const repo of mocks({
      name: text,
      full_name: text,
      stargazers_count: int,
      default_branch: text,
      head,
    })) {
      expect(repo.full_name).toBe(`acme/${repo.name}`)
      expect(repo.default_branch).toBe('main')
      expect(repo.head.ref).toMatch(/^(feature|fix)\/[a-z-]+$/)
    }
  })

  test("a link's path follows its record, and its kind follows its key", () => {
    const user = z.object({ login: text, html_url: url, avatar_url: url })
    const ticket = z.object({
      number: int,
      url,
      comments_url: url,
      invoice_pdf: url,
      images: listOf({ url }),
    })
    for (const value of mocks({ user, ticket }, { user: { login: 'ada' }, ticket: { number: 7 } })) {
      expect(value.user.html_url).toBe('https://example.com/ada')
      expect(value.user.avatar_url).toMatch(/\/avatars\/\w+\.jpg$/)
      expect(value.ticket).toMatchObject({
        url: 'https://example.com/tickets/7',
        comments_url: 'https://example.com/tickets/7/comments',
        invoice_pdf: expect.stringMatching(/\.pdf$/),
      })
      expect(value.ticket.images[0].url).toMatch(/\.jpg$/)
    }
  })

  test('a link holds no text that would change its meaning', () => {
    const { url: link } = mock(z.object({ slug: text, url: text }), { slug: '../a b?c=<d>#e' })
    expect(link).toBe('https://example.com/items/a-b-c-d-e')
  })

  test.each([
    ['The email address of the buyer', text, /@example\./],
    ['The city where it was issued.', text, /^[A-Z]/],
    ['The name of the company', text, / (Group|& Co\.|Inc\.|LLC|[A-Z][a-z]+s|Consulting|Supply|Media)$/],
    ['One of `gold`, `silver` or `bronze`.', text, /^(gold|silver|bronze)$/],
    ['When the parcel was handed over', text, /^20\d\d-\d\d-\d\dT/],
    ['Creation time, in seconds since the Unix epoch', int, /^1\d{9}$/],
    ['Milliseconds since the epoch', int, /^1\d{12}$/],
  ])('a description gives a meaning: %s', (description, schema, shape) => {
    for (const described of [schema.describe(description), schema.optional().describe(description)])
      for (const value of each({ zzz: described }, 'zzz')) expect(String(value)).toMatch(shape)
  })

  test('a description gives a unit, and does not outvote a key', () => {
    const shape = {
      price: int.describe('In cents'),
      timeout: int.describe('How long to wait, in seconds'),
      email: text.describe('The city'),
    }
    const inDollars = each({ price: number }, 'price')
    mocks(shape).forEach(({ price, timeout, email }, seed) => {
      expect(price).toBe(Math.round(inDollars[seed] * 100))
      expect(timeout).toBeLessThanOrEqual(3600)
      expect(email).toContain('@')
    })
  })

  test('a numeric start or end is a timestamp beside one, in the same unit', () => {
    for (const value of mocks({ created: int, window_start: int, window_end: int })) {
      for (const seconds of Object.values(value))
        expect(Math.abs(seconds * 1000 - REF_DATE)).toBeLessThan(1e11)
      expect(value.window_start).toBeLessThan(value.window_end)
    }
    for (const { line_end } of mocks({ created: int, line_end: int })) expect(line_end).toBeLessThan(1000)
  })

  test.each([int, int.min(-32_768).max(32_767), int.min(0).max(65_535), number])(
    'an unknown number is small',
    (schema) => {
      for (const value of each({ zzz: schema }, 'zzz')) expect(value).toSatisfy((n) => n >= 1 && n <= 50)
    },
  )

  test.each([
    ['country', 2, 'DE'],
    ['origin_country', 3, 'DEU'],
    ['nationality', 3, 'DEU'],
    ['language', 2, 'de'],
    ['language', 3, 'deu'],
    ['language', 5, 'de-DE'],
    ['locale', 2, 'de'],
    ['currency', 3, 'EUR'],
  ])('%s of %d letters is a real code', (key, length, code) => {
    expect(mock(z.object({ [key]: text.length(length) }), {}, { locale: de })[key]).toBe(code)
  })

  test.each([
    ['articles', { excerpt: text }],
    ['issues', { reporter: text }],
    ['tasks', { done: flag }],
    ['events', { organizer: text }],
    ['products', { sku: text }],
    ['records of no known kind', {}],
  ])('at least 300 titles of 500 %s differ', (_, shape) => {
    expect(sizeOf(rows({ ...shape, title: text }, 500).map(({ title }) => title))).toBeGreaterThanOrEqual(300)
  })

  test.each([en, de, ja])('a long list has many titles and descriptions, with no gap left open', (locale) => {
    const list = rows({ title: text, description: text }, 500, {}, { locale })
    expect(sizeOf(list.map(({ title }) => title))).toBeGreaterThanOrEqual(300)
    expect(sizeOf(list.map(({ description }) => description))).toBeGreaterThanOrEqual(150)
    expect(JSON.stringify(list.map(Object.values).flat().join())).not.toMatch(/[[\]{}]|undefined/)
  })

  test('the names in a list are not alphabetical neighbours', () => {
    const initials = each({ guests: z.array(text).length(3) }, 'guests').map((names) =>
      sizeOf(names.map((name) => name[0])),
    )
    expect(initials.filter((count) => count === 1).length).toBeLessThan(3)
  })

  test('a city that is given decides the rest of its address, and its coordinates lie in it', () => {
    for (const value of mocks({ city: text, state: text, zip: text }, { city: 'Denver' }))
      expect(value).toMatchObject({ state: 'Colorado', zip: expect.stringMatching(/^802/) })
    const places = mocks({ address: z.object({ city: text }), geo: z.object({ lat: number }) }, {}, 200)
    for (const { address, geo } of places) if (address.city === 'Miami') expect(Math.round(geo.lat)).toBe(26)
  })
})

test("a Zod 4 schema's title says what it is", () => {
  expect(mock(z4.object({ name: z4.string() }).meta({ title: 'SprintResponse' })).name).toMatch(
    /^Sprint \d+$/,
  )
})

describe('addresses', () => {
  const { text, rows } = toolsFor(z4)
  const address = { line1: text, line2: text, city: text, zip: text }
  const foreign = Object.entries(allLocales).filter(([code]) => !/^(en|base|cy)/.test(code))

  test('no locale of another language has an English part', () => {
    const english =
      /\b(street|road|lane|avenue [NESW]|bridge|green|corners|suite|floor|unit|apartment)\b|^Apt\. /i
    const found = foreign.flatMap(([code, locale]) =>
      rows(address, 12, {}, { locale }).flatMap(({ line1, line2 }) =>
        english.test(line1) || english.test(line2) ? `${code}: ${line1}, ${line2}` : [],
      ),
    )
    expect(found).toEqual([])
  })

  test.each([
    [es, /^(0[1-9]|[1-4]\d|5[0-2])\d{3}$/],
    [fr, /^(0[1-9]|[1-8]\d|9[0-5])\d{3}$/],
    [allLocales.nl, /^[1-9]\d{3} [A-Z]{2}$/],
  ])('a postcode is possible, and belongs to one town', (locale, shape) => {
    const list = rows(address, 100, {}, { locale })
    for (const { zip } of list) expect(zip).toMatch(shape)
    expect(sizeOf(list.map(({ zip, city }) => zip + city))).toBe(sizeOf(list.map(({ zip }) => zip)))
  })
})
