import { describe, expect, test } from 'vitest'
import { mock } from '../../src'
import { acrossSeeds, majors } from '../support'

const ISO = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/
const PERSON = /^\p{Lu}[\p{L}'-]+ \p{Lu}[\p{L}'-]+$/u
const EMAIL = /^[a-z._]+@example\.(com|org|net)$/
const TWO_WORDS = /^[a-z]+ [a-z]+$/

describe.each(majors)('meaning from names on $name', ({ z }) => {
  const valuesOf = (key, schema) =>
    acrossSeeds((options) => mock(z.object({ [key]: schema }), {}, options)[key])

  test.each([
    ['name', PERSON],
    ['createdBy', PERSON],
    ['user_email', EMAIL],
    ['EMAIL-ADDRESS', EMAIL],
    ['username', /^[a-z_]+$/],
    ['phone2', /^\(\d{3}\) 555-01\d\d$/],
    ['zip', /^\d{5}$/],
    ['country', /^United States$/],
    ['countryCode', /^US$/],
    ['avatarUrl', /^https:\/\/cdn\.example\.(com|org|net)\/avatars\/\w+\.jpg$/],
    ['ipAddress', /^(192\.0\.2|198\.51\.100|203\.0\.113)\.\d+$/],
    ['filename', /^[a-z-]+\.[a-z]{3}$/],
    ['message', /^[A-Z].+ .+[.!?]$/],
    ['price', /^\d+\.\d\d$/],
    ['priceUsd', /^\d+\.\d\d$/],
    ['emailCount', /^\d+$/],
    ['createdAt', ISO],
    ['dateOfBirth', /^(19|20)\d\d-\d\d-\d\d$/],
    ['invoiceNumber', /^INV-\d{6}$/],
    ['userID', /^[\da-f-]{36}$/],
    ['backgroundColor', /^#[\da-f]{6}$/],
    ['role', /^(admin|editor|viewer|member|owner|guest)$/],
    ['DATABASE_URL', /^postgresql:\/\/.+@db\.example\.\w+:5432\/app$/],
    ['userAgent', /\w\/\d/],
    ['errorCode', /^[A-Z_]+$/],
    ['currentPeriodEnd', ISO],
    ['constructor', TWO_WORDS],
    ['valid', TWO_WORDS],
    ['column12', TWO_WORDS],
  ])('a string called %s', (key, shape) => {
    for (const value of valuesOf(key, z.string())) expect(value).toMatch(shape)
  })

  test.each([
    ['age', 18, 72],
    ['quantity', 1, 5],
    ['page', 1, 12],
    ['emailCount', 0, 120],
    ['numberOfItems', 0, 120],
    ['comments', 0, 120],
    ['id', 1, 9999],
    ['servings', 2, 4],
    ['is_active', 0, 1],
    ['remaining', 1, 500],
    ['zip', 1000, 99_999],
    ['createdAt', Date.UTC(2023, 0), Date.UTC(2026, 0)],
  ])('a number called %s is whole, from %d to %d', (key, min, max) => {
    for (const value of valuesOf(key, z.number())) {
      expect(value).toSatisfy((n) => Number.isInteger(n) && n >= min && n <= max)
    }
  })

  test('money has two decimals at most', () => {
    for (const value of valuesOf('total', z.number())) expect(String(value)).toMatch(/^\d{1,3}(\.\d\d?)?$/)
  })

  test('a name depends on its parent and its siblings', () => {
    const name = z.string()
    const schema = z.object({
      a: z.object({ name, email: z.string() }),
      b: z.object({ name, price: z.number() }),
      company: z.object({ name }),
      file: z.object({ name }),
    })
    const products = new Set(
      acrossSeeds((options) => mock(z.object({ productName: name }), {}, options).productName, 600),
    )
    for (const value of acrossSeeds((options) => mock(schema, {}, options))) {
      expect(value.a.name).toMatch(PERSON)
      expect(products).toContain(value.b.name)
      expect(products).not.toContain(value.a.name)
      expect(value.company.name).toMatch(
        / (Group|& Co\.|Logistics|Labs|Partners|Industries|Consulting|Systems|Supply|Media|Inc\.|LLC)$/,
      )
      expect(value.file.name).toMatch(/\.[a-z]{3}$/)
    }
    expect(products).toContain(mock(z.object({ items: z.array(z.object({ name })) })).items[0].name)
  })

  test('a telling sibling makes a name a thing', () => {
    for (const clue of ['servings', 'instructor', 'bedrooms', 'mileage', 'description']) {
      const schema = z.object({ name: z.string(), [clue]: z.string() })
      const people = valuesOf('name', z.string())
      acrossSeeds((options) => expect(mock(schema, {}, options).name).not.toBe(people[options.seed]))
    }
  })

  test('a parent and a key of one letter do not spell a word', () => {
    for (const { n } of valuesOf('o', z.object({ n: z.number() }))) expect(n).toBeLessThan(1000)
  })

  test('a format decides under any key', () => {
    for (const value of valuesOf('zzz', z.string().email())) expect(value).toMatch(EMAIL)
    for (const value of valuesOf('name', z.string().url()))
      expect(value).toMatch(/^https:\/\/example\.(com|org|net)\//)
  })

  test.each([
    ['country', z.string().length(2), /^US$/],
    ['state', z.string().length(2), /^[A-Z]{2}$/],
    ['phone', z.string().regex(/^\+\d{11}$/), /^\+1\d{3}55501\d\d$/],
    ['color', z.string().regex(/^#[0-9A-F]{6}$/), /^#/],
    ['username', z.string().regex(/^[a-z]{3,30}$/), /^[a-z]+$/],
    ['email', z.string().email().max(20), EMAIL],
    ['email', z.string().email().min(45), /^[a-z._]+@(mail\.)*example\.(com|org|net)$/],
  ])('%s adapts to its checks', (key, schema, shape) => {
    for (const value of valuesOf(key, schema)) expect(value).toMatch(shape)
  })

  test('bounds that exclude the usual values still give a variety', () => {
    expect(new Set(valuesOf('quantity', z.number().int().min(5).max(1000))).size).toBeGreaterThan(3)
    expect(new Set(valuesOf('progress', z.number().min(0).max(1))).size).toBeGreaterThan(10)
    expect(Math.max(...valuesOf('rating', z.number().int().min(1).max(10)))).toBeGreaterThan(5)
  })

  test('free text is cut at a word', () => {
    const whole = valuesOf('description', z.string())
    valuesOf('description', z.string().max(30)).forEach((cut, seed) => {
      expect(whole[seed].startsWith(cut)).toBe(true)
      expect(whole[seed].slice(cut.length)).toMatch(/^[ ,]/)
    })
  })

  test.each([1, 2, 3, 7, 12, 25, 300, 20_011])('free text of exactly %d characters is words', (length) => {
    for (const value of valuesOf('zzz', z.string().length(length)))
      expect(value).toMatch(/^[a-zI]+( [a-z]+)*$/)
  })

  test('the longest string allowed is words too', () => {
    expect(mock(z.string().min(10_000_000)).slice(-200)).toMatch(/^[a-z ]+[a-z]$/)
  })
})

test('both majors give the same values', () => {
  const [four, three] = majors.map(({ z }) => {
    const schema = z.object({
      id: z.string(),
      name: z.string(),
      email: z.string().email(),
      website: z.string().url(),
      price: z.number(),
      rank: z.number().int(),
      createdAt: z.string().datetime(),
      tags: z.array(z.string()),
    })
    return acrossSeeds((options) => mock(schema, {}, options))
  })
  expect(three).toEqual(four)
})
