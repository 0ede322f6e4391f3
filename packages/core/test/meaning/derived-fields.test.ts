import { describe, expect, test } from 'vitest'
import { majors } from '../support'
import { cents, inBothModes, REF_DATE, time, toolsFor } from './support'

const [HOUR, DAY] = [3_600_000, 86_400_000]

describe.each(inBothModes(majors))('$name, realistic: $realistic', ({ z, realistic }) => {
  const { text, int, number, instant, oneOf, listOf, mocks } = toolsFor(z, { realistic })
  const numbers = (keys) => Object.fromEntries(keys.map((key) => [key, number]))

  describe('a number that follows from others', () => {
    test.each([
      ['profit', { revenue: 900, cost: 650 }, 250],
      ['profit_margin', { total_revenue: 800, total_expenses: 600 }, 25],
      ['averageOrderValue', { totalRevenue: 1000, orderCount: 8 }, 125],
      ['ctr', { impressions: 4000, clicks: 50 }, 0.0125],
      ['netPay', { grossPay: 4000, deductions: 700 }, 3300],
      ['netPay', { grossPay: 4000, deductions: 700, tax: 500 }, 2800],
      ['finalPrice', { originalPrice: 80, discountPercent: 25 }, 60],
      ['commissionAmount', { grossSales: 500, commissionRate: 0.1 }, 50],
      ['gainLossPercent', { shares: 10, avgCost: 50, currentPrice: 60 }, 20],
      ['winRate', { wins: 6, losses: 3, draws: 1 }, 0.6],
      ['remainingDays', { entitledDays: 25, usedDays: 4 }, 21],
      ['bmi', { weightKg: 81, heightCm: 180 }, 25],
    ])('%s beside %j is %d', (key, given, expected) => {
      for (const row of mocks(numbers([key, ...Object.keys(given)]), given, 3))
        expect(row[key]).toBe(expected)
    })

    test('follows drawn numbers too, in any order of the keys', () => {
      const keys = ['margin', 'profit', 'cost', 'revenue']
      const drawn = mocks(numbers(keys))
      expect(mocks(numbers(keys.toReversed()))).toEqual(drawn)
      for (const { revenue, cost, profit, margin } of drawn) {
        expect(cents(profit)).toBe(cents(revenue) - cents(cost))
        expect(profit).toBeGreaterThan(0)
        expect(margin).toBeCloseTo((100 * profit) / revenue, 1)
      }
    })

    test('a share is a percentage or a fraction, as its type allows', () => {
      const given = { wins: 3, losses: 1 }
      const rateAs = (winRate) => mocks({ wins: int, losses: int, winRate }, given, 1)[0].winRate
      expect([int, number.max(100), number.max(1)].map(rateAs)).toEqual([75, 75, 0.75])
    })

    test('gives way to its checks, to an override and to a division by zero', () => {
      const shape = { revenue: number, cost: number, profit: number.min(0) }
      expect(mocks(shape, { revenue: 5, cost: 9 }, 1)[0].profit).toBe(0)
      expect(mocks(shape, { profit: 1 }, 1)[0].profit).toBe(1)
      for (const { ctr } of mocks(numbers(['impressions', 'clicks', 'ctr']), { impressions: 0 }))
        expect(ctr).toSatisfy(Number.isFinite)
    })

    test('a total is the sum of that number in a list', () => {
      for (const { options, totalVotes } of mocks({ options: listOf({ votes: int }), totalVotes: int }))
        expect(totalVotes).toBe(options.reduce((sum, { votes }) => sum + votes, 0))
    })

    test('progress is what is done of all there is', () => {
      const shape = { processedRows: int, totalRows: int, progress: int }
      expect(mocks(shape, { processedRows: 30, totalRows: 120 }, 1)[0].progress).toBe(25)
    })

    test('a stay costs its nights and its fees, and work its hours', () => {
      for (const stay of mocks({
        nights: int,
        pricePerNight: number,
        cleaningFee: number,
        totalPrice: number,
      }))
        expect(cents(stay.totalPrice)).toBe(stay.nights * cents(stay.pricePerNight) + cents(stay.cleaningFee))
      for (const { hours, rate, amount } of mocks({ hours: int, rate: number, amount: number }))
        expect(cents(amount)).toBe(hours * cents(rate))
    })
  })

  describe('a field that picks from a list', () => {
    test('holds an item, its id or its index', () => {
      for (const row of mocks({ options: z.array(text), correctAnswer: text, correctIndex: int })) {
        expect(row.options).toContain(row.correctAnswer)
        expect(row.options[row.correctIndex]).toBe(row.correctAnswer)
      }
      for (const { tabs, activeTabId } of mocks({ tabs: listOf({ id: text }), activeTabId: text }))
        expect(tabs.map(({ id }) => id)).toContain(activeTabId)
    })

    test('the default is the first, also of a list that is given', () => {
      const shape = { addresses: listOf({ id: int }), defaultAddressId: int }
      expect(mocks(shape, { addresses: [{ id: 4 }, { id: 9 }] }, 1)[0].defaultAddressId).toBe(4)
      expect(mocks(shape, { addresses: [] }, 1)[0].defaultAddressId).toBeTypeOf('number')
    })
  })

  describe('times', () => {
    test('the hours worked lie between clocking in and out', () => {
      for (const row of mocks({ clockIn: instant, clockOut: instant, totalHours: number }))
        expect(time(row.clockOut) - time(row.clockIn)).toBe(row.totalHours * HOUR)
    })

    test('one signs up before the start', () => {
      for (const { startsAt, rsvpDeadline } of mocks({ startsAt: instant, rsvpDeadline: instant }))
        expect(time(rsvpDeadline)).toBeLessThan(time(startsAt))
    })

    test('a period is as long as it is billed for', () => {
      const shape = {
        interval: oneOf('month', 'year'),
        currentPeriodStart: instant,
        currentPeriodEnd: instant,
      }
      for (const row of mocks(shape))
        expect((time(row.currentPeriodEnd) - time(row.currentPeriodStart)) / DAY).toBe(
          row.interval === 'year' ? 365 : 30,
        )
    })

    test('the last message is what last updated its chat', () => {
      for (const row of mocks({ lastMessage: z.object({ sentAt: instant }), updatedAt: instant }))
        expect(time(row.updatedAt) - time(row.lastMessage.sentAt)).toSatisfy((gap) => gap >= 0 && gap < HOUR)
    })

    test.runIf(realistic)('a heartbeat is recent', () => {
      for (const { lastHeartbeat } of mocks({ lastHeartbeat: instant }))
        expect(REF_DATE - time(lastHeartbeat)).toSatisfy((gap) => gap > 0 && gap < HOUR)
    })

    test.runIf(realistic)("a chart's points lie a day apart", () => {
      for (const { points } of mocks({ points: listOf({ date: instant, value: number }).length(4) }))
        expect(points.slice(1).map(({ date }, i) => time(date) - time(points[i].date))).toEqual([
          DAY,
          DAY,
          DAY,
        ])
    })
  })

  test('a job is in its department', () => {
    const staff = mocks({ email: text, jobTitle: text, department: text }, {}, 100)
    const accountants = staff.filter(({ jobTitle }) => jobTitle === 'Accountant')
    expect(new Set(accountants.map(({ department }) => department))).toEqual(new Set(['Finance']))
  })

  test('a job and its department follow whichever is given, as a make and its model do', () => {
    const shape = { email: text, jobTitle: text, department: text }
    const sellers = mocks(shape, { department: 'Sales' }).map(({ jobTitle }) => jobTitle)
    expect(new Set(sellers)).toEqual(new Set(['Account Executive', 'Sales Director']))
    for (const row of mocks(shape, { jobTitle: 'Accountant' })) expect(row.department).toBe('Finance')
    for (const row of mocks(shape, { department: 'Potions' })) expect(row.jobTitle).toMatch(/^[A-Z]/)
    const car = { make: text, model: text, vin: text, mileage: int }
    for (const row of mocks(car, { make: 'Honda' })) expect(row.model).toBe('Civic')
    for (const row of mocks(car, { model: 'Golf' })) expect(row.make).toBe('Volkswagen')
  })

  test('a least and a most that are sent as text are in order', () => {
    const coupon = { code: text, discount_type: text, minimum_amount: text, maximum_amount: text }
    for (const row of mocks({ coupon: z.object(coupon) }))
      expect(Number(row.coupon.maximum_amount)).toBeGreaterThanOrEqual(Number(row.coupon.minimum_amount))
  })

  test('a lead with a first name is a person, however much it says of a company', () => {
    const shape = {
      firstName: text,
      lastName: text,
      name: text,
      company: text,
      website: text,
      industry: text,
    }
    for (const row of mocks({ ...shape, annualRevenue: number, numberOfEmployees: int }))
      expect(row.name).toBe(`${row.firstName} ${row.lastName}`)
  })

  test('a formatted name and a price string show the fields beside them', () => {
    for (const { name } of mocks({ name: z.object({ givenName: text, familyName: text, formatted: text }) }))
      expect(name.formatted).toBe(`${name.givenName} ${name.familyName}`)
    expect(
      mocks({ amount: number, currency: text, priceString: text }, { amount: 88 }, 1)[0].priceString,
    ).toBe('$88.00')
  })

  test('a night in bed takes hours, also in milliseconds', () => {
    for (const { sleep } of mocks({ sleep: z.object({ total_in_bed_time_milli: int }) }))
      expect(sleep.total_in_bed_time_milli).toBeGreaterThan(4 * HOUR)
  })

  test.each([
    ['healthCheckPath', /^\/health$/],
    ['startCommand', /start$/],
    ['taxIdentifier', /^\d\d-\d{7}$/],
    ['subdivisionCode', /^[A-Z]{2}$/],
    ['statementDescription', /^[^a-z]+$/],
    ['ranking', /^\d+$/],
  ])('%s has its usual form', (key, form) => {
    for (const row of mocks({ [key]: text })) expect(row[key]).toMatch(form)
  })

  test("a menu's link leads where its label says", () => {
    for (const { href } of mocks({ label: text, href: text, icon: text }, { label: 'My Orders' }))
      expect(href).toBe('/my-orders')
  })

  test.each(['role', 'score', 'salary', 'department'])('a name beside only a %s is a person', (key) => {
    const names = (shape) => mocks(shape).map(({ name }) => name)
    expect(names({ id: int, name: text, [key]: text })).toEqual(names({ name: text }))
  })

  test.runIf(realistic)('nobody has seen a draft', () => {
    const shape = { status: oneOf('published', 'draft'), viewCount: int }
    for (const { status, viewCount } of mocks(shape, {}, 60)) expect(viewCount === 0).toBe(status === 'draft')
  })

  test.runIf(realistic)('an amount stays within the most that was claimed', () => {
    for (const row of mocks({ claimedAmount: number, awardAmount: number }))
      expect(row.awardAmount).toBeLessThanOrEqual(row.claimedAmount)
  })
})
