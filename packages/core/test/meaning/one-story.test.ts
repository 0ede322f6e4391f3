import { describe, expect, test } from 'vitest'
import { majors } from '../support'
import { cents, inBothModes, REF_DATE, share, time, toolsFor } from './support'

const DAY = 86_400_000

describe.each(inBothModes(majors))('$name, realistic: $realistic', ({ z, realistic }) => {
  const { text, int, number, url, oneOf, listOf, mocks, rows } = toolsFor(z, { realistic })

  test.each([
    ['totalWithTax', 'totalWithoutTax'],
    ['price_total', 'price_subtotal'],
    ['orderTotal', 'orderSubtotal'],
  ])('%s is %s and the tax, however the keys word it', (total, subtotal) => {
    const shape = {
      items: listOf({ quantity: int, price: number }),
      [subtotal]: number,
      tax: number,
      [total]: number,
    }
    for (const order of mocks(shape)) {
      const goods = order.items.reduce((sum, { quantity, price }) => sum + quantity * cents(price), 0)
      expect(cents(order[subtotal])).toBe(goods)
      expect(cents(order[total])).toBe(goods + cents(order.tax))
    }
  })

  test("a subscription's amount is round, but that of its line is the quantity at the price", () => {
    const subscription = z.object({
      amount: number,
      subscriptionItems: listOf({ quantity: int, unitPrice: number, amount: number }),
    })
    for (const { plan } of mocks({ plan: z.object({ name: text, amount: number }) }))
      expect([9, 19, 29, 49, 99]).toContain(plan.amount)
    for (const row of mocks({ subscription }))
      for (const line of row.subscription.subscriptionItems)
        expect(cents(line.amount)).toBe(line.quantity * cents(line.unitPrice))
  })

  test('the parts of an address make up the whole one', () => {
    for (const row of mocks({ houseNumber: text, street: text, city: text, formattedAddress: text }))
      expect(row.formattedAddress).toContain(`${row.houseNumber} ${row.street}, ${row.city}`)
  })

  test.each(['status', 'statusType', 'statusCode'])('a label puts %s into words', (key) => {
    const labels = { in_review: 'In review', won: 'Won' }
    for (const row of mocks({ [key]: oneOf('in_review', 'won'), statusLabel: text }))
      expect(row.statusLabel).toBe(labels[row[key]])
  })

  test("an issue's key starts with its project's, and both differ from row to row", () => {
    const list = rows({ issue: z.object({ key: text, summary: text, project: z.object({ key: text }) }) }, 30)
    for (const { issue } of list) expect(issue.key).toMatch(new RegExp(`^${issue.project.key}-\\d+$`))
    expect(new Set(list.map(({ issue }) => issue.project.key)).size).toBe(30)
  })

  test('a list of counts holds small whole numbers', () => {
    for (const count of mocks({ issueCountHistory: z.array(number) }).flatMap((row) => row.issueCountHistory))
      expect(count).toSatisfy((value) => Number.isInteger(value) && value >= 0 && value < 50)
  })

  test('English data names countries in English', () => {
    const names = mocks({ countries: z.array(text).min(20) }).flatMap((row) => row.countries)
    expect(names).toContain('Italy')
    expect(names).not.toContain('Italia')
  })

  test('a link leads to the kind of thing that its key names', () => {
    for (const row of mocks({ id: int, redirectUrl: url, webhookUrl: url, originRepositoryUrl: url })) {
      expect(new URL(row.redirectUrl).pathname).toBe('/callback')
      expect(new URL(row.webhookUrl).pathname).toBe('/webhooks')
      expect(new URL(row.originRepositoryUrl).pathname).toMatch(/^\/acme\/[a-z-]+$/)
    }
  })

  test("an article's search listing is about that article", () => {
    for (const { article } of mocks({ article: z.object({ title: text, seo: z.object({ title: text }) }) }))
      expect(article.seo.title).toBe(article.title)
  })
})

describe.each(majors)('$name, realistic', ({ z }) => {
  const { text, int, number, flag, url, instant, oneOf, listOf, mocks, rows } = toolsFor(z, {
    realistic: true,
  })
  const address = z.object({ name: text, city: text })

  test('an order has one customer and one town, under however many keys', () => {
    const shape = { customer: z.object({ name: text }), billingAddress: address, shippingAddress: address }
    for (const { customer, billingAddress, shippingAddress } of mocks(shape)) {
      expect(billingAddress.name).toBe(customer.name)
      expect(shippingAddress).toEqual(billingAddress)
    }
  })

  test('the two ends of a journey are not one town', () => {
    const list = rows({ origin: address, destination: address })
    expect(share(list, (row) => row.origin.city === row.destination.city)).toBeLessThan(0.2)
  })

  test('nothing is owed on what is paid, and all of it on what is not', () => {
    const shape = { status: oneOf('open', 'paid'), price: number, openBalance: number }
    for (const row of mocks(shape, { status: 'paid' })) expect(row.openBalance).toBe(0)
    for (const row of mocks(shape, { status: 'open' })) expect(row.openBalance).toBe(row.price)
  })

  test('the signers of a completed envelope have signed', () => {
    const signers = listOf({ status: oneOf('created', 'declined', 'signed') })
    const shape = { status: oneOf('draft', 'completed'), recipients: z.object({ signers }) }
    for (const { recipients } of mocks(shape, { status: 'completed' }))
      for (const signer of recipients.signers) expect(signer.status).toBe('signed')
  })

  test('shares of one thing make no more than all of it', () => {
    for (const row of mocks({ splits: listOf({ percent: int }), fatPercent: int, sugarPercent: int })) {
      expect(row.splits.reduce((sum, { percent }) => sum + percent, 0)).toBe(100)
      expect(row.fatPercent + row.sugarPercent).toBeLessThanOrEqual(100)
    }
  })

  test('a measure and its unit are there together', () => {
    const list = rows({ weight: number.nullable(), weightUnit: text.nullable() })
    for (const row of list) expect(row.weightUnit === null).toBe(row.weight === null)
    expect(share(list, (row) => row.weight === null)).toBeGreaterThan(0)
  })

  test('what lies in the future is not active yet', () => {
    for (const row of mocks({ isFuture: flag, isActive: flag }, { isFuture: true }))
      expect(row.isActive).toBe(false)
  })

  test('a trial begins with its subscription, and has not ended', () => {
    const shape = {
      status: oneOf('trialing', 'active'),
      createdAt: instant,
      trialStart: instant,
      trialEnd: instant,
    }
    for (const row of mocks(shape, { status: 'trialing' })) {
      expect(row.trialStart).toBe(row.createdAt)
      expect(time(row.trialEnd)).toBeGreaterThan(REF_DATE)
    }
  })

  test('what is still expected was sent lately', () => {
    for (const row of mocks({ createdAt: instant, expectedDeliveryDate: instant }))
      expect(time(row.expectedDeliveryDate) - time(row.createdAt)).toBeLessThan(30 * DAY)
  })

  test("a company's site is named after it", () => {
    const company = z.object({ name: text, domain: text, website: url })
    for (const row of mocks({ company }, { company: { name: 'Müller & Sons' } })) {
      expect(row.company.domain).toMatch(/^mueller-sons\.example\.(com|org|net)$/)
      expect(row.company.website).toBe(`https://${row.company.domain}`)
    }
  })
})
