import { listOf } from '../content'
import { numberOf } from '../context'
import { decimal, numeric, scale } from '../fit/number'
import { prose } from '../fit/prose'
import { exact, faked, from, text, viaFaker } from '../fit/text'
import { beside, distinct, either, type Field, type Guesser, type Guessers, isNumber, when } from '../guesser'
import { siblingKey } from '../outline'
import { amountRoleOf } from '../record/amount-roles'
import { billOf } from '../record/bill'
import { money } from '../record/money'
import { price, productOf, quantity } from '../record/prices'
import { relatedAmount } from '../record/related-amounts'
import { amount } from '../record/totals'
import { countryOf } from '../record/town'
import { identityOf, isOf, type Subject } from '../subject'

/** The price of something dear, in round hundreds. */
const dear = (subject: Subject, min: number, max: number): Guesser =>
  when(
    (field) => /^(list_?)?price$/i.test(field.key ?? '') && identityOf(field.outline).subject === subject,
    money(
      min,
      max,
      () =>
        ({ random }, unit) =>
          random.int(min / 100, max / 100) * 100 * unit,
    ),
  )

const currentPrice: Guesser = (field) => {
  const [sale, regular] = [siblingKey(field, 'saleprice'), siblingKey(field, 'regularprice')]
  return money(
    5,
    200,
    () => (context) => numberOf(context.value(sale)) ?? numberOf(context.value(regular)),
  )(field)
}

/** A share as a fraction where the schema allows no more than 1, and else in percent. */
function rate(...percents: number[]): Guesser {
  return (field) => {
    const fraction = field.type.kind === 'number' && field.type.rules.max <= 1
    const [min, max] = [Math.min(...percents), Math.max(...percents)]
    const usual = fraction ? { min: min / 100, max: max / 100, decimals: 2 } : { min, max, decimals: 0 }
    // The first is the one that a bill applies where it shows no rate.
    return numeric(
      usual,
      ({ random, realistic }) =>
        ((realistic ? percents[0] : undefined) ?? random.pick(percents)) / (fraction ? 100 : 1),
    )(field)
  }
}

const isShare = ({ type }: Field): boolean =>
  type.kind === 'number' && (type.rules.max === 1 || type.rules.max === 100)
/** `datePaid` is no amount. */
const namesTime = ({ words }: Field): boolean => /^(date|time)$/.test(words[0] ?? '')
const taxRate = rate(8, 5, 7, 10, 19, 20)
const discountRate = rate(10, 5, 15, 20, 25)

/** The record's product. A name that is too long loses its first words: "LED Desk Lamp" becomes "Desk Lamp". */
export const productName: Guesser = (field) => {
  const max = field.type.kind === 'string' ? field.type.rules.max : 0
  return prose((context) => {
    let name = productOf(context)[0] ?? ''
    while (name.length > max && name.includes(' ')) name = name.slice(name.indexOf(' ') + 1)
    return name
  })(field)
}

export const commerce = (): Guessers => ({
  'product, item': productName,
  material: either(
    when(
      isOf('product'),
      text((context) => productOf(context)[4] ?? context.random.pick(listOf(context.locale, 'materials'))),
    ),
    from('materials'),
  ),
  'price, price amount, unit price, unit amount': either(
    dear('car', 9000, 48_000),
    dear('home', 180_000, 950_000),
    when(({ key, outline }) => key === billOf(outline).total, amount(20, 900)),

    // What is on sale costs its sale price.
    when((field) => field.key === 'price' && siblingKey(field, 'regularprice'), currentPrice),
    price(1),
  ),
  'list price, original price, regular price, compare at price, pre discount price, msrp': either(
    dear('home', 180_000, 950_000),
    price(1.25),
  ),
  'sale price, discounted price': price(0.8),
  'cost, unit cost, cost price': price(0.6),
  'tax, vat, tax amount': when(isShare, taxRate),
  'discount, discount amount': when(isShare, discountRate),
  'total price, price total, total item price, total cost, subtotal price, shipping price, shipping rate, shipping cost, delivery cost, tax, taxes, vat, discount, discounts, shipping, freight, postage, fee, fees, tip, gratuity, commission, due':
    when(({ key = '' }) => amountRoleOf(key), amount(20, 900)),
  // As text, one of these is an id.
  'payment, charge, refund': when(isNumber, amount(20, 900)),
  'amount, paid, owed, net, gross, subtotal, total, grandtotal': when(
    (field) => !namesTime(field),
    amount(20, 900),
  ),
  'tax, taxes, vat, discount, discounts, shipping, fee, fees, tip': money(2, 15),
  value: beside('currency', money(500, 9000)),
  balance: money(50, 9000, relatedAmount),
  'salary, income': numeric(
    { min: 35_000, max: 160_000, decimals: 0 },
    ({ random }) => random.int(70, 320) * 500,
  ),
  'tax rate, vat rate, tax percent, tax percentage, vat percent, vat percentage': taxRate,
  'discount rate, discount percent, discount percentage': discountRate,
  'interest rate, apr': either(when(isShare, scale(0, 1, 2)), decimal(1, 12, 2)),
  'quantity, qty': quantity,
  iban: distinct(
    exact(
      undefined,
      (context) =>
        viaFaker((faker) => faker.finance.iban({ countryCode: countryOf(context.locale).code }))(context),
      viaFaker((faker) => faker.finance.iban({ countryCode: 'GB' })),
    ),
  ),
  'bic, swift, swift code': faked((faker) => faker.finance.bic()),
  'routing number': faked((faker) => faker.finance.routingNumber()),
  isbn: distinct(text(viaFaker((faker) => faker.commerce.isbn()))),
  vin: distinct(faked((faker) => faker.vehicle.vin())),
})
