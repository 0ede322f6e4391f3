import fc from 'fast-check'

/**
 * A sample is a schema that is known to have a value. `make(z)` builds it on either major, `code` shows
 * it in a failure, `value` is a valid input, and `part` is that value with some of its keys left out.
 */
export const sample = (code, make, value, part = value) => ({ code, make, value, part, toString: () => code })

export const show = (value) => fc.stringify(value)

/** `base` with `.method(...args)` called on it. */
export const call = (base, method, ...args) =>
  sample(
    `${base.code}.${method}(${args.map(show).join(', ')})`,
    (z) => base.make(z)[method](...args),
    base.value,
    base.part,
  )

/** `z[kind](...args)`, with some of the checks that `value` passes. */
const checked = (kind, values, checksFor) =>
  fc.tuple(values, fc.nat(5), fc.nat(5)).chain(([value, below, above]) =>
    fc.shuffledSubarray(checksFor(value, below, above).filter(Boolean), { maxLength: 2 }).map((checks) =>
      checks.reduce(
        (base, [method, ...args]) => call(base, method, ...args),
        sample(`z.${kind}()`, (z) => z[kind](), value),
      ),
    ),
  )

const text = checked('string', fc.stringMatching(/^[a-zA-Z0-9_-]{1,12}$/), (value, below, above) => [
  ['min', Math.max(0, value.length - below)],
  ['max', value.length + above],
  ['length', value.length],
  ['startsWith', value.slice(0, below)],
  ['endsWith', value.slice(-1 - above)],
  ['includes', value.slice(below, below + 2)],
  ['regex', new RegExp(`^${value.replace(/[a-z]/g, '~').replace(/\d/g, '\\d').replaceAll('~', '[a-z]')}$`)],
  ['regex', /^[\w-]+$/g],
  ['trim'],
])

const formatted = fc
  .constantFrom(
    ['email', 'ada@example.com'],
    ['url', 'https://example.com/a'],
    ['uuid', '3f2b8c1e-7a4d-4e9b-8c5f-1d2e3f4a5b6c'],
    ['datetime', '2021-03-04T05:06:07Z'],
    ['date', '2021-03-04'],
  )
  .map(([format, value]) =>
    call(
      sample('z.string()', (z) => z.string(), value),
      format,
    ),
  )

const numbers = fc.oneof(
  fc.integer({ min: -20, max: 120 }),
  fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 4),
)
const number = checked('number', numbers, (value, below, above) => [
  ['min', value - below],
  ['max', value + above],
  ['gt', value - below - 0.5],
  ['lt', value + above + 0.5],
  Number.isInteger(value) && ['int'],
  ['multipleOf', [7, 5, 3, 2, 0.25].find((step) => value % step === 0)],
])

const bigint = checked('bigint', fc.bigInt(-(10n ** 20n), 10n ** 20n), (value, below, above) => [
  ['min', value - BigInt(below)],
  ['max', value + BigInt(above)],
  value % 3n === 0n && ['multipleOf', 3n],
])

const dates = fc.integer({ min: -20_000, max: 40_000 }).map((days) => new Date(days * 86_400_000))
const date = checked('date', dates, (value, below, above) => [
  ['min', new Date(value.getTime() - below * 1e7)],
  ['max', new Date(value.getTime() + above * 1e7)],
])

const choice = fc.oneof(
  fc.boolean().map((value) => sample('z.boolean()', (z) => z.boolean(), value)),
  fc
    .constantFrom('on', 7, true, null)
    .map((value) => sample(`z.literal(${show(value)})`, (z) => z.literal(value), value)),
  fc
    .shuffledSubarray(['red', 'green', 'blue', 'grey'], { minLength: 1 })
    .map((values) => sample(`z.enum(${show(values)})`, (z) => z.enum(values.toSorted()), values[0])),
)

const piped = fc.oneof(
  number.map((far) =>
    sample(
      `z.string().transform(Number).pipe(${far.code})`,
      (z) => z.string().transform(Number).pipe(far.make(z)),
      String(far.value),
    ),
  ),
  text.map((far) => sample(`z.string().pipe(${far.code})`, (z) => z.string().pipe(far.make(z)), far.value)),
)

export const scalars = fc.oneof(text, text, formatted, number, number, bigint, date, choice, choice, piped)
