import { describe, expect, test } from 'vitest'
import { mock } from '../../src'
import { acrossSeeds, majors } from '../support'

const refDate = new Date('2030-06-15T12:00:00Z')
const letters = (text) => text.toLowerCase().replace(/[^a-z]/g, '')
const time = (value) => new Date(value).getTime()
const cents = (amount) => Math.round(amount * 100)

describe.each(majors)('records on $name', ({ z }) => {
  const [text, number, date] = [z.string(), z.number(), z.date()]
  const mocks = (shape, overrides = {}, count = 100) => {
    const schema = z.object(shape)
    return acrossSeeds(({ seed }) => mock(schema, overrides, { seed, refDate }), count)
  }
  const person = {
    email: text.email(),
    username: text,
    initials: text,
    name: text,
    firstName: text,
    lastName: text,
  }

  test('names, username and email belong to one person', () => {
    for (const { name, firstName, lastName, username, email, initials } of mocks(person)) {
      expect(name).toBe(`${firstName} ${lastName}`)
      expect(letters(username)).toBe(letters(name))
      expect(letters(email.split('@')[0])).toBe(letters(name))
      expect(initials).toBe(firstName[0] + lastName[0])
    }
  })

  test.each([
    [{ name: 'Dr. Ada King Lovelace' }, { firstName: 'Ada', lastName: 'Lovelace' }, 'adalovelace'],
    [{ name: 'Müller, Jörg' }, { firstName: 'Jörg', lastName: 'Müller' }, 'joergmueller'],
    [{ name: 'Vincent van Gogh' }, { lastName: 'van Gogh' }, 'vincentvangogh'],
    [{ firstName: 'Иван', lastName: 'Петров' }, { name: 'Иван Петров' }, 'ivanpetrov'],
  ])('the rest follow %o', (given, expected, handle) => {
    for (const value of mocks(person, given, 5)) {
      expect(value).toMatchObject(expected)
      expect(letters(value.email.split('@')[0])).toBe(handle)
    }
  })

  test('a prefix names another person', () => {
    const shape = { customerName: text, customerEmail: text, manager: text, managerEmail: text }
    for (const value of mocks(shape, { manager: 'Grace Hopper' })) {
      expect(letters(value.customerEmail.split('@')[0])).toBe(letters(value.customerName))
      expect(value.customerName).not.toBe('Grace Hopper')
      expect(value.managerEmail).toMatch(/^grace.?hopper@/)
    }
  })

  test('a field keeps its value whichever siblings it has, in any order', () => {
    const shape = {
      ...person,
      city: text,
      zip: text,
      age: number,
      birthDate: date,
      createdAt: date,
      updatedAt: date,
      startsAt: date,
      endsAt: date,
    }
    const full = mocks(shape, {}, 20)
    expect(mocks(Object.fromEntries(Object.entries(shape).reverse()), {}, 20)).toEqual(full)
    for (const key of Object.keys(shape)) {
      expect(mocks({ [key]: shape[key] }, {}, 20).map((value) => value[key])).toEqual(
        full.map((value) => value[key]),
      )
    }
  })

  test('a life cycle is in order, whatever types hold it', () => {
    const shape = {
      updatedAt: number,
      deliveredAt: text.datetime(),
      shippedOn: text.date(),
      paidAt: text,
      createdAt: date,
    }
    for (const given of [
      {},
      { createdAt: new Date('2030-06-01') },
      { updatedAt: Date.UTC(2001, 0) },
      { paidAt: '2035-01-01T10:00:00Z' },
    ]) {
      for (const value of mocks(shape, given)) {
        const times = Object.values(value).map(time)
        expect(times).toEqual(times.toSorted((a, b) => b - a))
      }
    }
  })

  test('a key that looks back lies in the past', () => {
    for (const value of mocks({ memberSince: date, firstSeenAt: date, lastSeenAt: date, validFrom: date })) {
      expect(Math.max(...Object.values(value).map(time))).toBeLessThan(time(refDate))
    }
  })

  test('what happened lies before refDate, and an expiry after it', () => {
    for (const value of mocks({ updatedAt: date, deletedAt: date, expiresAt: text })) {
      expect(Math.max(time(value.updatedAt), time(value.deletedAt))).toBeLessThan(time(refDate))
      expect(time(value.expiresAt)).toBeGreaterThan(time(refDate))
    }
  })

  test.each([
    ['start', 'end', date, new Date('1999-01-01')],
    ['startDate', 'endsAt', text.datetime(), '2040-01-01T00:00:00.000Z'],
    ['check_in', 'check_out', text.date(), '2031-03-01'],
    ['validFrom', 'validUntil', date, new Date('2050-01-01')],
    ['startTime', 'endTime', text.time(), '18:30:00'],
    ['issueDate', 'dueDate', text.date(), '2020-02-02'],
    ['min', 'max', number, 3],
    ['minPrice', 'maxPrice', number, 5000],
    ['ageMin', 'ageMax', number.int().min(0).max(120), 10],
    ['minWidgets', 'maxWidgets', number.int(), 2],
  ])('%s comes before %s', (first, second, schema, value) => {
    for (const given of [{}, { [first]: value }, { [second]: value }]) {
      for (const pair of mocks({ [second]: schema, [first]: schema }, given)) {
        expect(pair).toSatisfy(() => pair[first] < pair[second])
      }
    }
  })

  test('a birth date fits the age, both ways', () => {
    const shape = { birthDate: text.date(), age: number.int().min(0).max(30) }
    for (const given of [{}, { age: 3 }, { birthDate: '2000-06-15' }, { birthDate: '2000-06-16' }]) {
      for (const { age, birthDate } of mocks(shape, given)) {
        expect(age).toBe(2030 - Number(birthDate.slice(0, 4)) - (birthDate.slice(5) > '06-15' ? 1 : 0))
      }
    }
  })

  test('a city has one state and one postcode area', () => {
    const addresses = mocks({ city: text, state: text, zip: text }, {}, 300)
    const cities = new Set(addresses.map(({ city }) => city))
    expect(cities.size).toBeGreaterThan(20)
    expect(new Set(addresses.map(({ city, state, zip }) => city + state + zip.slice(0, 3))).size).toBe(
      cities.size,
    )
  })

  test('an explicit breakdown adds up', () => {
    const items = z.array(z.object({ total: number, quantity: number, unitPrice: number }))
    for (const order of mocks({
      total: number,
      tax: number,
      shipping: number,
      discount: number,
      subtotal: number,
      items,
    })) {
      for (const line of order.items) expect(cents(line.total)).toBe(line.quantity * cents(line.unitPrice))
      expect(cents(order.subtotal)).toBe(cents(order.items.reduce((sum, line) => sum + line.total, 0)))
      expect(cents(order.total)).toBe(cents(order.subtotal + order.tax + order.shipping - order.discount))
    }
  })

  test('a total with no breakdown ignores the items', () => {
    const shape = { items: z.array(z.object({ quantity: number, price: number })), total: number }
    const totals = (quantity) => mocks(shape, { items: [{ quantity }] }, 5).map(({ total }) => total)
    expect(totals(9)).toEqual(totals(1))
  })

  test.each([{}, { page: 70 }, { total: 1234 }, { totalPages: 9 }, { pageSize: 7 }])(
    'pages add up, given %o',
    (given) => {
      const shape = {
        page: number,
        pageSize: number,
        total: number,
        totalPages: number,
        hasNextPage: z.boolean(),
      }
      for (const { page, pageSize, total, totalPages, hasNextPage } of mocks(shape, given)) {
        expect(totalPages).toBe(Math.ceil(total / pageSize))
        expect(page).toSatisfy((n) => n >= 1 && n <= totalPages)
        expect(hasNextPage).toBe(page < totalPages)
      }
    },
  )

  test("a query's page ignores its limit", () => {
    const pages = (given) => mocks({ page: number, limit: number }, given).map(({ page }) => page)
    expect(pages({ limit: 500 })).toEqual(pages({}))
  })

  test("an error's code, status and message agree", () => {
    const errors = mocks({ code: text, statusCode: number, message: text })
    expect(new Set(errors.map((error) => JSON.stringify(error))).size).toBe(6)
    expect(errors).toContainEqual({
      code: 'NOT_FOUND',
      statusCode: 404,
      message: 'We could not find that record.',
    })
  })

  test('a confirmation repeats the new password', () => {
    const shape = { confirmPassword: text, currentPassword: text, newPassword: text }
    for (const form of [...mocks(shape), ...mocks(shape, { newPassword: 'hunter2' })]) {
      expect(form.confirmPassword).toBe(form.newPassword)
      expect(form.currentPassword).not.toBe(form.newPassword)
    }
  })

  test.each([
    ['createdAt', date, 'updatedAt', date.max(new Date('2020-01-01')).nullable()],
    ['startDate', date, 'endDate', date.max(new Date('2020-01-01')).optional()],
    ['min', number, 'max', number.max(10)],
    ['minPrice', number, 'maxPrice', number.max(20)],
    ['startTime', text.regex(/^\d\d:\d\d$/), 'endTime', text.regex(/^\d\d:\d\d$/)],
  ])("%s keeps below its sibling's checks", (first, low, second, high) => {
    for (const value of mocks({ [first]: low, [second]: high }))
      expect(value[first] <= value[second]).toBe(true)
  })

  test('an age fits a bounded birth date', () => {
    for (const birthDate of [date.max(new Date('1950-01-01')), date.min(new Date('2020-01-01'))]) {
      for (const value of mocks({ age: number, birthDate })) {
        expect(Math.floor((time(refDate) - time(value.birthDate)) / 31_557_600_000)).toBe(value.age)
      }
    }
  })

  test('an expiry with a near maximum is still to come', () => {
    for (const { expiresAt } of mocks({ expiresAt: date.max(new Date('2030-06-20')) })) {
      expect(time(expiresAt)).toBeGreaterThan(time(refDate))
    }
  })

  test('a slug follows the title', () => {
    expect(mock(z.object({ slug: text, title: text }), { title: "Café Don'ts, Part 2" }).slug).toBe(
      'cafe-donts-part-2',
    )
  })
})
