import { inspect } from 'node:util'

/** Seeded output for a broad sample of schemas, each valid on both Zod majors, as text. */
export function samples(
  { mock, mockInput, mockMany, mockCases, mockInvalidCases, defineFactory, list, resetSeed },
  z,
  locale,
) {
  const User = z.object({
    id: z.string().uuid(),
    name: z.string(),
    username: z.string(),
    email: z.string().email(),
    phone: z.string().optional(),
    birthDate: z.string().date(),
    age: z.number().int().min(18).max(99),
    role: z.enum(['admin', 'editor', 'viewer']),
    avatarUrl: z.string().url(),
    createdAt: z.date(),
    updatedAt: z.string().datetime(),
  })
  const Order = z.object({
    orderId: z.string().regex(/^ORD-\d{4}-\d{3}$/),
    status: z.enum(['pending', 'shipped']),
    address: z.object({ street: z.string(), city: z.string(), zipCode: z.string(), country: z.string() }),
    items: z
      .array(z.object({ name: z.string(), quantity: z.number().int().min(1).max(9), price: z.number() }))
      .min(1),
    payment: z.discriminatedUnion('method', [
      z.object({ method: z.literal('card'), last4: z.string().regex(/^\d{4}$/) }),
      z.object({ method: z.literal('invoice'), dueDate: z.date() }),
    ]),
    note: z.string().max(40).nullable(),
    currency: z.string().default('EUR'),
  })
  const Kinds = z.object({
    a: z.string().cuid2(),
    b: z.string().ulid(),
    c: z.string().time(),
    d: z.string().duration(),
    e: z.string().regex(/^(?=.*[A-Z])(?=.*\d).{8,12}$/),
    f: z.number().multipleOf(0.25).max(10),
    g: z.bigint(),
    h: z.tuple([z.boolean(), z.date()]),
    i: z.set(z.enum(['x', 'y', 'z'])),
    j: z.map(z.string(), z.number()),
    k: z.record(z.string(), z.boolean()),
    l: z.record(z.enum(['x', 'y']), z.number()),
    m: z.object({ x: z.number() }).and(z.object({ y: z.string() })),
    n: z.union([z.string(), z.number(), z.null()]),
    o: z.string().transform(Number).pipe(z.number().int().max(99)),
    p: z
      .number()
      .int()
      .refine((n) => n % 7 === 0),
    q: z.object({ password: z.string().min(8), confirm: z.string() }).refine((v) => v.password === v.confirm),
    r: z.instanceof(Uint8Array),
  })
  const Tree = z.object({ label: z.string(), children: z.array(z.lazy(() => Tree)) })
  const Small = z.object({ size: z.enum(['S', 'L']), count: z.number().int().min(1).max(5).optional() })

  resetSeed()
  const values = {
    unseeded: [mock(Small), mock(Small)],
    user: mock(User, undefined, { seed: 1 }),
    'user in German': mock(User, undefined, { seed: 1, locale }),
    order: mock(Order, undefined, { seed: 'order' }),
    'order with overrides': mockInput(
      Order,
      {
        status: 'shipped',
        items: list(2, { quantity: ({ faker }) => faker.number.int({ min: 1, max: 9 }) }),
      },
      { seed: 'order' },
    ),
    kinds: mock(Kinds, undefined, { seed: 2 }),
    tree: mock(Tree, undefined, { seed: 3, maxDepth: 2 }),
    rows: mockMany(User.pick({ id: true, name: true, email: true }), 3, undefined, { seed: 4, start: 500 }),
    factory: defineFactory(Small).buildMany(2),
    cases: mockCases(Small, undefined, { seed: 5 }),
    'invalid cases': mockInvalidCases(Small, undefined, { seed: 5 }),
  }
  return `${inspect(values, { depth: null, breakLength: 100 })}\n`
}
