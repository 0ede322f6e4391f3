// Model-written refinements of the sort found in forms. Rows are [name, () => schema], on either major.
export const formRules = (z) => {
  const luhn = (s) => {
    let t = 0
    ;[...s].reverse().forEach((c, i) => {
      let d = +c
      if (i % 2) {
        d *= 2
        if (d > 9) d -= 9
      }
      t += d
    })
    return t % 10 === 0
  }
  const RESERVED = ['admin', 'root']
  return [
    [
      'terms accepted',
      () =>
        z.object({
          email: z.string().email(),
          terms: z.boolean().refine((v) => v, 'Accept the terms'),
          age: z.boolean().refine((v) => v === true),
        }),
    ],
    [
      'new password differs and confirms',
      () =>
        z
          .object({ current: z.string().min(8), next: z.string().min(8), repeat: z.string() })
          .refine((v) => v.next === v.repeat && v.next !== v.current),
    ],
    [
      'password by chained refines',
      () =>
        z
          .string()
          .min(10)
          .refine((s) => /[A-Z]/.test(s), 'Needs an uppercase letter')
          .refine((s) => /[0-9]/.test(s), 'Needs a number')
          .refine((s) => /[^\w\s]/.test(s), 'Needs a symbol')
          .refine((s) => !/\s/.test(s), 'No spaces'),
    ],
    [
      'adult',
      () =>
        z.object({
          dob: z.coerce.date().refine((d) => new Date().getFullYear() - d.getFullYear() >= 21, 'Must be 21'),
        }),
    ],
    [
      'stay of 2 to 14 nights',
      () =>
        z.object({ checkIn: z.string().date(), checkOut: z.string().date() }).refine((v) => {
          const n = (Date.parse(v.checkOut) - Date.parse(v.checkIn)) / 864e5
          return n >= 2 && n <= 14
        }),
    ],
    ['weekday only', () => z.date().refine((d) => d.getUTCDay() === 1, 'Mondays only')],
    [
      'quarter hour',
      () =>
        z
          .string()
          .datetime()
          .refine((s) => new Date(s).getTime() % 900000 === 0, '15-minute slots'),
    ],
    [
      'card number luhn',
      () =>
        z
          .string()
          .regex(/^\d{16}$/)
          .refine(luhn),
    ],
    [
      'expiry MM/YY in future',
      () =>
        z
          .string()
          .regex(/^(0[1-9]|1[0-2])\/\d{2}$/)
          .refine((s) => 2000 + +s.slice(3) > new Date().getFullYear()),
    ],
    [
      'two decimals',
      () =>
        z
          .number()
          .positive()
          .refine((n) => Number.isInteger(n * 100)),
    ],
    [
      'percentages add to 100',
      () =>
        z
          .array(z.object({ name: z.string(), share: z.number().min(0).max(100) }))
          .min(2)
          .refine((a) => a.reduce((t, x) => t + x.share, 0) === 100),
    ],
    [
      'debits equal credits',
      () =>
        z
          .object({
            lines: z
              .array(z.object({ debit: z.number().int().min(0), credit: z.number().int().min(0) }))
              .min(2),
          })
          .refine((v) => v.lines.reduce((t, l) => t + l.debit - l.credit, 0) === 0),
    ],
    [
      'order total',
      () =>
        z
          .object({
            items: z.array(z.object({ qty: z.number().int().min(1), cents: z.number().int().min(1) })).min(1),
            shippingCents: z.number().int().min(0),
            grand: z.number().int(),
          })
          .refine((v) => v.grand === v.items.reduce((t, i) => t + i.qty * i.cents, 0) + v.shippingCents),
    ],
    [
      'one primary address',
      () =>
        z
          .array(z.object({ city: z.string(), primary: z.boolean() }))
          .min(3)
          .refine((a) => a.filter((x) => x.primary).length === 1),
    ],
    [
      'default option is listed',
      () =>
        z
          .object({
            options: z.array(z.object({ value: z.string(), label: z.string() })).min(2),
            selected: z.string(),
          })
          .refine((v) => v.options.some((o) => o.value === v.selected)),
    ],
    [
      'answer index in range',
      () =>
        z
          .object({ choices: z.array(z.string()).min(2).max(5), answer: z.number().int().min(0) })
          .refine((v) => v.answer < v.choices.length),
    ],
    [
      'graph edges refer to nodes',
      () =>
        z
          .object({
            nodes: z.array(z.object({ id: z.string() })).min(2),
            edges: z.array(z.object({ source: z.string(), target: z.string() })).min(1),
          })
          .refine((g) =>
            g.edges.every(
              (e) =>
                e.source !== e.target && [e.source, e.target].every((id) => g.nodes.some((n) => n.id === id)),
            ),
          ),
    ],
    [
      'shifts do not overlap',
      () =>
        z
          .array(
            z
              .object({ from: z.number().int().min(0).max(24), to: z.number().int().min(0).max(24) })
              .refine((s) => s.from < s.to),
          )
          .min(3)
          .refine((a) => a.every((s, i) => !i || a[i - 1].to <= s.from)),
    ],
    [
      'company email',
      () =>
        z
          .string()
          .email()
          .refine((e) => e.endsWith('@acme.io'), 'Use your @acme.io address'),
    ],
    [
      'api key prefix',
      () =>
        z
          .string()
          .refine(
            (s) => s.startsWith('sk_live_') && s.length === 32,
            'Must start with sk_live_ and be 32 characters long',
          ),
    ],
    [
      'github url',
      () =>
        z
          .string()
          .url()
          .refine((u) => new URL(u).hostname === 'github.com', 'Must be a github.com link'),
    ],
    [
      'time zone',
      () =>
        z.string().refine((tz) => {
          try {
            Intl.DateTimeFormat('en', { timeZone: tz })
            return true
          } catch {
            return false
          }
        }),
    ],
    [
      'valid regex source and not reserved',
      () =>
        z
          .string()
          .min(3)
          .refine((s) => /^[a-z][a-z0-9_]+$/.test(s) && !RESERVED.includes(s)),
    ],
    [
      'at least 50 words',
      () => z.string().refine((s) => s.trim().split(/\s+/).length >= 50, 'Write at least 50 words'),
    ],
    [
      'comma separated emails',
      () =>
        z
          .string()
          .transform((s) => s.split(',').map((x) => x.trim()))
          .pipe(z.array(z.string().email()).min(2)),
    ],
    [
      'comma emails by refine',
      () =>
        z.string().refine((s) => s.split(',').every((e) => z.string().email().safeParse(e.trim()).success)),
    ],
    [
      'page size power of two',
      () =>
        z
          .number()
          .int()
          .min(100)
          .refine((n) => (n & (n - 1)) === 0),
    ],
    [
      'aspect 16:9',
      () =>
        z
          .object({ width: z.number().int().positive(), height: z.number().int().positive() })
          .refine((v) => v.width * 9 === v.height * 16, 'Must be 16:9'),
    ],
    [
      'zip by country',
      () =>
        z.object({ country: z.enum(['US', 'CA']), zip: z.string() }).superRefine((v, c) => {
          if (!(v.country === 'US' ? /^\d{5}$/ : /^[A-Z]\d[A-Z] \d[A-Z]\d$/).test(v.zip))
            c.addIssue({ code: 'custom', path: ['zip'], message: 'Bad postal code' })
        }),
    ],
    [
      'other needs detail, else none',
      () =>
        z
          .object({
            reason: z.enum(['price', 'bug', 'other']),
            detail: z.string().optional(),
            ship: z.boolean(),
            address: z.object({ city: z.string() }).nullable(),
          })
          .refine((v) => (v.reason === 'other') === !!v.detail && v.ship === (v.address !== null)),
    ],
    [
      'discount below price',
      () =>
        z
          .object({
            price: z.number().positive(),
            salePrice: z.number().positive(),
            cost: z.number().positive(),
          })
          .refine((v) => v.cost < v.salePrice && v.salePrice <= v.price * 0.9),
    ],
    [
      'image upload',
      () =>
        z
          .instanceof(File)
          .refine((f) => f.size <= 5e6, 'Max 5MB')
          .refine((f) => ['image/jpeg', 'image/webp'].includes(f.type), 'Only JPEG or WebP images'),
    ],
    ['honeypot empty', () => z.object({ name: z.string(), website: z.string().refine((s) => s === '') })],
    [
      'type DELETE',
      () =>
        z.object({
          confirmation: z
            .string()
            .refine((s) => s === 'DELETE MY ACCOUNT', 'Type "DELETE MY ACCOUNT" to go on'),
        }),
    ],
    [
      'translations include en',
      () => z.record(z.string(), z.string()).refine((r) => 'en' in r, 'The "en" translation is required'),
    ],
    [
      'port string',
      () =>
        z
          .string()
          .refine((s) => /^\d+$/.test(s) && +s >= 1024 && +s <= 65535, 'Port must be from 1024 to 65535'),
    ],
    [
      'base64 json cursor',
      () =>
        z
          .string()
          .transform((s, c) => {
            try {
              return JSON.parse(atob(s))
            } catch {
              c.addIssue({ code: 'custom', message: 'Bad cursor' })
              return z.NEVER
            }
          })
          .pipe(z.object({ after: z.number().int() })),
    ],
    [
      'roles include viewer',
      () =>
        z
          .array(z.enum(['admin', 'editor', 'viewer', 'billing']))
          .refine((r) => r.includes('viewer') && !(r.includes('admin') && r.includes('billing'))),
    ],
    [
      'tiers ascend, last open',
      () =>
        z
          .array(z.object({ upTo: z.number().nullable(), rate: z.number() }))
          .min(3)
          .refine(
            (t) =>
              t.at(-1).upTo === null &&
              t.slice(0, -1).every((x, i, a) => x.upTo !== null && (!i || a[i - 1].upTo < x.upTo)),
          ),
    ],
    [
      'pagination adds up',
      () =>
        z
          .object({
            data: z.array(z.number()),
            page: z.number().int().min(1),
            perPage: z.number().int().min(1).max(100),
            total: z.number().int().min(0),
            pages: z.number().int(),
          })
          .refine(
            (v) =>
              v.pages === Math.ceil(v.total / v.perPage) && v.page <= v.pages && v.data.length <= v.perPage,
          ),
    ],
  ]
}
