import { listOf } from '../content'
import { decimal, numeric, scale, whole } from '../fit/number'
import { prose } from '../fit/prose'
import { exact, faked, from, masked, oneOf, text, viaFaker } from '../fit/text'
import { beside, distinct, either, type Field, isNumber, type Guesser, type Guessers, when } from '../guesser'
import { charge, money, price, productOf, quantity, shareOfGoods, subtotal, total } from '../record/money'
import { countryOf } from '../record/town'
import { isOf, type Subject, subjectOf } from '../subject'
import { token } from './ids'

/** The price of something dear, in round hundreds. */
const dear = (subject: Subject, min: number, max: number): Guesser =>
  when(
    (field) => field.key === 'price' && subjectOf(field) === subject,
    money(
      min,
      max,
      () =>
        ({ random }, unit) =>
          random.int(min / 100, max / 100) * 100 * unit,
    ),
  )

/** A share as a fraction where the schema allows no more than 1, and else in percent. */
function rate(...percents: number[]): Guesser {
  return (field) => {
    const fraction = field.type.kind === 'number' && field.type.rules.max <= 1
    const [min, max] = [Math.min(...percents), Math.max(...percents)]
    const usual = fraction ? { min: min / 100, max: max / 100, decimals: 2 } : { min, max, decimals: 0 }
    return numeric(usual, ({ random }) => random.pick(percents) / (fraction ? 100 : 1))(field)
  }
}

const isShare = ({ type }: Field): boolean =>
  type.kind === 'number' && (type.rules.max === 1 || type.rules.max === 100)
const taxRate = rate(5, 7, 8, 10, 19, 20)
const discountRate = rate(5, 10, 15, 20, 25)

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
  'price amount': when(
    ({ outline }) => /^(list|original|regular)$/.test(outline.nounWords[0] ?? ''),
    price(1.25),
  ),
  'price, price amount, unit price, unit amount': either(
    dear('car', 9000, 48_000),
    dear('home', 180_000, 950_000),
    price(1),
  ),
  'list price, original price, regular price, compare at price, msrp': price(1.25),
  'sale price, discounted price': price(0.8),
  'cost, unit cost, cost price': price(0.6),
  'amount, payment, charge, refund, paid': money(10, 900, total),
  'subtotal, subtotal amount, subtotal price, item total, items total, net amount, net total, base amount':
    money(20, 900, subtotal),
  'total, grand total, line total, total price, total amount, total cost, amount due, total due': money(
    20,
    900,
    total,
  ),
  'tax, total taxes, vat, tax amount, vat amount, tax total, amount tax': either(
    when(isShare, taxRate),
    money(1, 60, shareOfGoods('tax')),
  ),
  'discount, discount amount, discount total, total discounts': either(
    when(isShare, discountRate),
    money(1, 15, shareOfGoods('discount')),
  ),
  'shipping, shipping cost, shipping amount, shipping total, shipping price, fee, fees, tip, tip amount':
    charge,
  value: beside('currency', money(500, 50_000)),
  'balance, credit, credit limit, debit, deposit, spent, rent, mrr': money(50, 9000),
  'budget, revenue, profit, expense, spend, deal value': money(1000, 250_000),
  'salary, income': numeric(
    { min: 35_000, max: 160_000, decimals: 0 },
    ({ random }) => random.int(70, 320) * 500,
  ),
  'hourly rate, pay rate, daily rate, nightly rate, billing rate, billable rate, cost rate, wage': money(
    18,
    150,
  ),
  'cent, cents': whole(499, 19_999),
  'tax rate, vat rate, tax percent': taxRate,
  'discount rate, discount percent, discount percentage': discountRate,
  'interest rate, apr': either(when(isShare, scale(0, 1, 2)), decimal(1, 12, 2)),
  'exchange rate': decimal(0.5, 1.8, 4),
  'quantity, qty': quantity,
  'stock, inventory, in stock, stock quantity, inventory quantity, stock level': when(
    isNumber,
    whole(0, 250),
  ),
  funding: oneOf('credit|debit|prepaid'),
  'coupon, coupon code, promo code, discount code, voucher': oneOf(
    'WELCOME10|SPRING20|FREESHIP|SAVE15|THANKYOU|SUMMER25',
  ),
  'payment method, payment type': oneOf('card|paypal|bank_transfer|cash'),
  'payment terms': oneOf('Net 30|Net 14|Due on receipt'),
  'shipping method, delivery method': oneOf('standard|express|overnight|pickup'),
  'carrier, courier': oneOf('UPS|FedEx|DHL|USPS'),
  'plan, tier, plan name, subscription': oneOf('free|starter|pro|business|enterprise'),
  // Payment providers publish these numbers for tests.
  'card number, credit card, credit card number': oneOf(
    '4242424242424242|4111111111111111|5555555555554444|378282246310005',
  ),
  'card brand, card type': oneOf('visa|mastercard|amex'),
  'last 4, last four': masked('####'),
  'cvv, cvc': either(masked('###'), whole(100, 999)),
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
  'barcode, ean, gtin, upc': token('20###########'),
  vin: distinct(faked((faker) => faker.vehicle.vin())),
  'license plate, plate': masked('???-####'),
})
