import fc from 'fast-check'
import { z as z4 } from 'zod'
import { call, sample, scalars, show } from './scalar-samples'

const KEYS = ['id', 'name', 'email', 'price', 'count', 'createdAt', 'updatedAt', 'tags', 'a', 'b', 'c']

const outputOf = ({ make, value }) => make(z4).parse(value)
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))

/** A key that holds `undefined` is the same as one that is left out. */
const partsOf = (v) => Object.values(Object(v)).filter((part) => part !== undefined)

/** Things that a refinement could ask about a value. It asks for the answer that the known value gives. */
const QUESTIONS = [
  (v) => (typeof v === 'number' ? Math.abs(Math.round(v)) % 3 : typeof v),
  (v) => (typeof v === 'number' || typeof v === 'bigint' ? v > 10 : Boolean(v)),
  (v) => v?.length ?? v?.size,
  (v) => (v instanceof Date ? v.getUTCDay() : typeof v === 'string' && /[A-Z]/.test(v)),
  (v) => partsOf(v).length,
  (v) => typeof v === 'object' && partsOf(v)[0] < partsOf(v)[1],
]

const refined = (inner) =>
  fc.tuple(inner, fc.constantFrom(...QUESTIONS)).map(([base, ask]) => {
    const answer = ask(outputOf(base))
    const code = `${base.code}.refine((v) => (${ask})(v) === ${show(answer)})`
    return sample(code, (z) => base.make(z).refine((v) => ask(v) === answer), base.value, base.part)
  })

const around = (base, code, wrap) => sample(code, (z) => wrap(z, base.make(z)), base.value, base.part)

const wrapped = (inner) =>
  inner.chain((base) =>
    fc.constantFrom(
      call(base, 'optional'),
      call(base, 'nullable'),
      call(base, 'brand'),
      call(base, 'describe', 'A field'),
      call(base, 'transform', (v) => [v]),
      { ...call(base, 'optional'), value: undefined, part: undefined },
      { ...call(base, 'nullable'), value: null, part: null },
      around(base, `z.lazy(() => ${base.code})`, (z, schema) => z.lazy(() => schema)),
      around(base, `z.preprocess((v) => v, ${base.code})`, (z, schema) => z.preprocess((v) => v, schema)),
      call(base, 'catch', outputOf(base)),
      // A default is an input on Zod 3 and an output on Zod 4.
      around(base, `${base.code}.default(${show(base.value)})`, (z, schema) =>
        schema.default(z === z4 ? outputOf(base) : base.value),
      ),
    ),
  )

const objects = (inner, keys = KEYS) =>
  fc
    .uniqueArray(fc.tuple(fc.constantFrom(...keys), inner, fc.boolean()), {
      selector: ([key]) => key,
      minLength: 1,
      maxLength: 4,
    })
    .map((entries) => {
      const fields = Object.fromEntries(entries)
      const kept = Object.fromEntries(entries.filter(([, , isKept]) => isKept))
      return sample(
        `z.object({ ${entries.map(([key, field]) => `${key}: ${field.code}`).join(', ')} })`,
        (z) => z.object(mapValues(fields, (field) => field.make(z))),
        mapValues(fields, (field) => field.value),
        mapValues(kept, (field) => field.part),
      )
    })

const collections = (inner) =>
  fc.tuple(inner, inner, fc.nat(4)).chain(([item, other, count]) => {
    const of = (code, make, hold) => sample(code, make, hold('value'), hold('part'))
    const array = of(
      `z.array(${item.code})`,
      (z) => z.array(item.make(z)),
      (side) => Array(count).fill(item[side]),
    )
    return fc.constantFrom(
      array,
      call(array, 'min', count),
      call(array, 'max', count),
      of(
        `z.tuple([${item.code}, ${other.code}])`,
        (z) => z.tuple([item.make(z), other.make(z)]),
        (side) => [item[side], other[side]],
      ),
      of(
        `z.record(z.string(), ${item.code})`,
        (z) => z.record(z.string(), item.make(z)),
        (side) => ({ first: item[side] }),
      ),
      sample(`z.set(${item.code})`, (z) => z.set(item.make(z)), new Set([item.value])),
      sample(
        `z.map(z.string(), ${item.code})`,
        (z) => z.map(z.string(), item.make(z)),
        new Map([['first', item.value]]),
      ),
    )
  })

const joined = (method, left, right, value, part) =>
  sample(`${left.code}.${method}(${right.code})`, (z) => left.make(z)[method](right.make(z)), value, part)

const unions = (inner) =>
  fc.tuple(inner, inner, fc.boolean()).map(([left, right, isLeft]) => {
    // A value belongs to the first branch that accepts it.
    const { value, part } = isLeft || left.make(z4).safeParse(right.value).success ? left : right
    return joined('or', left, right, value, part)
  })

const tagged = (inner) =>
  fc.tuple(objects(inner), objects(inner)).map(([first, second]) =>
    sample(
      `z.discriminatedUnion('kind', [${[first, second].map(({ code }, i) => `${code}.extend({ kind: z.literal(${i}) })`)}])`,
      (z) =>
        z.discriminatedUnion(
          'kind',
          [first, second].map(({ make }, i) => make(z).extend({ kind: z.literal(i) })),
        ),
      { ...second.value, kind: 1 },
      { ...second.part, kind: 1 },
    ),
  )

const intersections = (inner) =>
  fc
    .tuple(objects(inner, KEYS.slice(0, 5)), objects(inner, KEYS.slice(5)))
    .map(([a, b]) => joined('and', a, b, { ...a.value, ...b.value }, { ...a.part, ...b.part }))

/** Samples nested up to `depth` levels. */
export function samples(depth) {
  if (depth === 0) return scalars
  const inner = samples(depth - 1)
  const kinds = [
    objects,
    objects,
    collections,
    wrapped,
    wrapped,
    refined,
    refined,
    unions,
    tagged,
    intersections,
  ]
  return fc.oneof(scalars, ...kinds.map((kind) => kind(inner)))
}
