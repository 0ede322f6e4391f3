import { describe, expect, test } from 'vitest'
import { majors } from '../support'
import { cents, inBothModes, time, toolsFor } from './support'

describe.each(inBothModes(majors))(
  'values in objects on $name, realistic: $realistic',
  ({ z, realistic }) => {
    const { text, int, number, url, instant, listOf, mocks } = toolsFor(z, { realistic })
    const sum = (amounts) => amounts.reduce((a, b) => a + b)

    describe.each([
      ['{ amount, currency }', z.object({ amount: int, currency: text }), (money) => money.amount],
      [
        '{ value, currency_code }',
        z.object({ value: text, currency_code: text }),
        (money) => cents(money.value),
      ],
      [
        '{ shopMoney: { amount } }',
        z.object({ shopMoney: z.object({ amount: text, currencyCode: text }) }),
        (money) => cents(money.shopMoney.amount),
      ],
    ])('amounts held as %s', (_, money, read) => {
      const order = {
        line_items: listOf({ quantity: int, base_price_money: money, total_money: money }),
        total_tax_money: money,
        total_money: money,
      }

      test('add up as plain numbers do', () => {
        for (const { line_items: lines, total_tax_money: tax, total_money: total } of mocks(order)) {
          for (const line of lines)
            expect(read(line.total_money)).toBe(line.quantity * read(line.base_price_money))
          expect(read(tax)).toBeGreaterThan(0)
          expect(read(total)).toBe(sum(lines.map((line) => read(line.total_money))) + read(tax))
        }
      })
    })

    test('a held amount that is given stays, and the total follows it', () => {
      const money = z.object({ amount: int, currency: text })
      const shape = { subtotal: money, tax: money, total: money }
      for (const { subtotal, tax, total } of mocks(shape, { subtotal: { amount: 1000 } }))
        expect([subtotal.amount, tax.amount, total.amount]).toEqual([1000, 80, 1080])
    })

    test('held dates are in order, and two spellings of one agree', () => {
      const when = z.object({ local: text, utc: instant, timezone: text })
      for (const { start, end } of mocks({ start: when, end: when })) {
        expect(time(end.utc)).toBeGreaterThan(time(start.utc))
        expect(start.local).toBe(start.utc)
      }
    })

    test('a held text or link means what its object does', () => {
      const shape = {
        id: int,
        sku: text,
        title: z.object({ text, html: text }),
        followers: z.object({ total: int }),
        avatar: z.object({ href: url }),
      }
      const plain = mocks({ ...shape, title: text })
      mocks(shape).forEach(({ title, followers, avatar }, seed) => {
        expect(title.text).toBe(plain[seed].title)
        expect(title.html).toMatch(/^<p>.+<\/p>$/)
        expect(followers.total).toSatisfy((count) => count >= 40 && count <= 900)
        expect(avatar.href).toMatch(/\/avatars\/\w+\.jpg$/)
      })
    })

    test('the values of a record are not its one amount', () => {
      const shape = { subtotal: number, total: z.record(z.enum(['a', 'b']), z.object({ amount: number })) }
      expect(mocks(shape).filter(({ total }) => total.a.amount === total.b.amount)).toEqual([])
    })

    test('a field that shows another repeats it, and HTML escapes it', () => {
      const shape = {
        body: text,
        body_html: text,
        price: int,
        currency: text,
        formatted_price: text,
        status: text,
        status_label: text,
      }
      const given = { body: '<b>Tom & Jo</b>', price: 123_456, status: 'past_due' }
      for (const value of mocks(shape, given, 3))
        expect(value).toMatchObject({
          body_html: '<p>&#60;b&#62;Tom &#38; Jo&#60;/b&#62;</p>',
          formatted_price: '$1,234.56',
          status_label: 'Past due',
        })
    })

    test('an amount restates the total, or else is a part of it', () => {
      const shape = {
        amount: number,
        amount_cents: int,
        settlement_amount: number,
        deposit_amount: number,
        vat: number,
      }
      for (const value of mocks(shape)) {
        expect(value.amount_cents).toBe(cents(value.amount))
        expect(value.settlement_amount).toBe(value.amount)
        expect(value.deposit_amount).toBeLessThanOrEqual(value.amount)
      }
    })

    test("the payments of an order make up its total, and a payment's fee is a share of it", () => {
      for (const { total, payments } of mocks({ total: number, payments: listOf({ amount: number }) }))
        expect(sum(payments.map(({ amount }) => cents(amount)))).toBe(cents(total))
      for (const { amount, fee } of mocks({ amount: number, fee: number }))
        expect(fee).toBeCloseTo(amount * 0.03, 1)
    })

    test('a whole amount beside a currency counts cents, if its bounds leave room', () => {
      const [inDollars, inCents, bounded] = [number, int, int.max(1000)].map((price) =>
        mocks({ price, currency: text }).map((value) => value.price),
      )
      expect(inCents).toEqual(inDollars.map(cents))
      expect(bounded).toEqual(inDollars.map(Math.round))
    })

    test('an average lies between the least and the most', () => {
      for (const value of mocks({ lowest_price: number, average_price: number, highest_price: number }))
        expect(value.average_price).toSatisfy((n) => n >= value.lowest_price && n <= value.highest_price)
    })
  },
)
