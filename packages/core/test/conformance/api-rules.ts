// Model-written refinements and transforms of the sort found in APIs and settings. Many keep their
// constants outside the function, or have no message. Rows are [name, () => schema], on either major.
const SLUG = /^[a-z0-9]+(?:-[a-z0-9]+)*$/
const STRONG = /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[^\w\s])\S{12,}$/
const E164 = /^\+[1-9]\d{7,14}$/
const SEMVER = /^\d+\.\d+\.\d+$/
const OBJECT_ID = /^[a-f\d]{24}$/
const CLOCK = /^([01]\d|2[0-3]):[0-5]\d$/
const ENV_NAME = /^[A-Z][A-Z0-9_]*$/
const HANDLE = /^@\w{3,15}$/
const CURRENCIES = ['EUR', 'GBP', 'CHF']
const METHODS = new Set(['GET', 'POST', 'PUT'])
const PAGE_SIZES = [25, 50, 100]
const FREE_MAIL = ['gmail.com', 'yahoo.com']
const IMAGE_ENDINGS = ['.png', '.webp']
const LIMITS = { free: 3, team: 25 }
const MIN_BIO = 140
const DAY = 86_400_000

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0)
const minutes = (clock) => Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3))
const isIsbn10 = (s) => /^\d{10}$/.test(s) && sum([...s].map((digit, i) => digit * (10 - i))) % 11 === 0
const isPrime = (n) =>
  n > 1 && Array.from({ length: Math.floor(Math.sqrt(n)) - 1 }).every((_, i) => n % (i + 2))

export const apiRules = (z) => {
  const fail = (ctx, message, ...path) => ctx.addIssue({ code: 'custom', message, path })
  return [
    [
      'slug by outside regex',
      () =>
        z.object({
          slug: z
            .string()
            .min(12)
            .refine((s) => SLUG.test(s)),
        }),
    ],
    [
      'strong password by outside regex',
      () => z.object({ password: z.string().refine((s) => STRONG.test(s), 'Too weak') }),
    ],
    ['strong secret with no hint', () => z.string().refine((s) => STRONG.test(s))],
    [
      'password of three classes',
      () =>
        z.object({
          pass: z
            .string()
            .min(8)
            .max(32)
            .superRefine((s, ctx) => {
              if ([/[a-z]/, /[A-Z]/, /\d/, /[!@#$]/].filter((r) => r.test(s)).length < 4 || s.includes(' '))
                fail(ctx, 'Not complex enough')
            }),
        }),
    ],
    [
      'password without the username',
      () =>
        z
          .object({ username: z.string(), password: z.string().min(8), again: z.string() })
          .refine((v) => !v.password.includes(v.username))
          .refine((v) => v.again === v.password),
    ],
    [
      'phone by outside regex',
      () => z.object({ contact: z.string().refine((s) => E164.test(s), 'Invalid phone number') }),
    ],
    ['version by outside regex', () => z.object({ engine: z.string().refine((s) => SEMVER.test(s)) })],
    ['object id', () => z.object({ owner: z.string().refine((s) => OBJECT_ID.test(s), 'Invalid id') })],
    [
      'opening hours',
      () =>
        z
          .object({
            opens: z.string().refine((s) => CLOCK.test(s)),
            closes: z.string().refine((s) => CLOCK.test(s)),
          })
          .refine((v) => minutes(v.closes) - minutes(v.opens) >= 240, 'Open for at least 4 hours'),
    ],
    [
      'environment names as keys',
      () =>
        z
          .record(z.string(), z.string())
          .refine(
            (r) => Object.keys(r).length > 0 && Object.keys(r).every((key) => ENV_NAME.test(key)),
            'Keys must be upper case',
          ),
    ],
    ['handle', () => z.object({ twitter: z.string().refine((s) => HANDLE.test(s)) })],
    [
      'currency from an outside list',
      () => z.object({ settleIn: z.string().refine((s) => CURRENCIES.includes(s), 'Unsupported currency') }),
    ],
    [
      'method from an outside set',
      () => z.object({ verb: z.string().refine((s) => METHODS.has(s), 'Unsupported HTTP method') }),
    ],
    [
      'list named in the message',
      () => z.string().refine((s) => ['asc', 'desc'].includes(s), 'Must be one of: asc, desc'),
    ],
    ['page size from an outside list', () => z.coerce.number().refine((n) => PAGE_SIZES.includes(n))],
    [
      'work email',
      () =>
        z
          .string()
          .email()
          .refine((s) => !FREE_MAIL.includes(s.split('@')[1]) && !s.includes('+')),
    ],
    [
      'university email',
      () =>
        z
          .string()
          .email()
          .refine((s) => /\.edu$/.test(s), 'Use your .edu email'),
    ],
    [
      'image link',
      () =>
        z
          .string()
          .url()
          .refine((s) => IMAGE_ENDINGS.some((ending) => s.endsWith(ending))),
    ],
    [
      'repository link',
      () =>
        z
          .string()
          .url()
          .refine((s) => {
            const { hostname, pathname } = new URL(s)
            return hostname === 'gitlab.com' && pathname.split('/').length === 3
          }, 'Must be a gitlab.com repository'),
    ],
    [
      'webhook link',
      () =>
        z
          .string()
          .refine(
            (s) => s.startsWith('https://hooks.slack.com/services/'),
            'Must start with https://hooks.slack.com/services/',
          ),
    ],
    [
      'origin only',
      () =>
        z
          .string()
          .url()
          .refine((s) => new URL(s).origin === s, 'No path allowed'),
    ],
    [
      'relative redirect',
      () => z.object({ next: z.string().refine((s) => s.startsWith('/') && !s.startsWith('//')) }),
    ],
    [
      'connection string',
      () =>
        z.string().refine((s) => {
          const url = new URL(s)
          return (
            url.protocol === 'postgres:' &&
            url.username !== '' &&
            url.password !== '' &&
            url.pathname.length > 1
          )
        }, 'Needs credentials and a database'),
    ],
    [
      'seats by plan',
      () =>
        z
          .object({
            plan: z.enum(['free', 'team']),
            seats: z.number().int().min(1),
            members: z.array(z.string().email()).min(2),
          })
          .refine((v) => v.seats <= LIMITS[v.plan] && v.members.length <= v.seats),
    ],
    [
      'long biography',
      () => z.object({ about: z.string().refine((s) => s.length >= MIN_BIO, 'Tell us more') }),
    ],
    [
      'first and last name',
      () =>
        z.object({
          holder: z
            .string()
            .refine((s) => /^\p{Lu}\p{Ll}+ \p{Lu}\p{Ll}+$/u.test(s), 'Enter your first and last name'),
        }),
    ],
    [
      'recovery phrase',
      () =>
        z
          .string()
          .refine((s) => s.split(' ').length === 24 && new Set(s.split(' ')).size > 12, 'Must be 24 words'),
    ],
    ['isbn-10', () => z.string().refine(isIsbn10, 'Invalid ISBN')],
    [
      'check digit after a prefix',
      () =>
        z
          .string()
          .regex(/^AC\d{8}$/)
          .refine((s) => Number(s.slice(2)) % 97 === 1),
    ],
    ['prime', () => z.number().int().min(1000).max(5000).refine(isPrime)],
    [
      'half stars',
      () =>
        z.object({
          score: z
            .number()
            .min(0.5)
            .max(5)
            .refine((n) => Number.isInteger(n * 2)),
        }),
    ],
    [
      'price ends in 99',
      () =>
        z
          .number()
          .positive()
          .refine((n) => Math.round(n * 100) % 100 === 99, 'Prices end in .99'),
    ],
    [
      'multiple of the pack size',
      () =>
        z
          .object({ packSize: z.number().int().min(6).max(48), quantity: z.number().int().min(50) })
          .refine((v) => v.quantity % v.packSize === 0),
    ],
    [
      'unix seconds',
      () =>
        z
          .number()
          .int()
          .refine((n) => String(n).length === 10, 'Expected a Unix timestamp'),
    ],
    [
      'net, rate and gross',
      () =>
        z
          .object({ net: z.number().positive(), vatRate: z.number().min(5).max(25), gross: z.number() })
          .refine((v) => Math.abs(v.net * (1 + v.vatRate / 100) - v.gross) < 0.01),
    ],
    [
      'weights add to one',
      () =>
        z
          .record(z.string(), z.number().gt(0).max(1))
          .refine((r) => Object.keys(r).length > 1 && Math.abs(sum(Object.values(r)) - 1) < 1e-9),
    ],
    [
      'instalments cover the loan',
      () =>
        z
          .object({
            principal: z.number().int().min(1000),
            instalments: z
              .array(z.object({ due: z.string().date(), amount: z.number().int().positive() }))
              .min(3),
          })
          .refine((v) => sum(v.instalments.map((i) => i.amount)) === v.principal, 'Amounts must add up')
          .refine(
            (v) => v.instalments.every((x, i, all) => !i || all[i - 1].due < x.due),
            'Dates must ascend',
          ),
    ],
    [
      'crop within the image',
      () =>
        z
          .object({
            image: z.object({ width: z.number().int().positive(), height: z.number().int().positive() }),
            crop: z.object({
              x: z.number().min(0),
              y: z.number().min(0),
              width: z.number().positive(),
              height: z.number().positive(),
            }),
          })
          .refine(
            ({ image, crop }) => crop.x + crop.width <= image.width && crop.y + crop.height <= image.height,
          ),
    ],
    [
      'first of the month',
      () =>
        z
          .string()
          .date()
          .refine((s) => new Date(s).getUTCDate() === 1, 'Billing starts on the first'),
    ],
    ['last of the month', () => z.date().refine((d) => new Date(d.getTime() + DAY).getUTCDate() === 1)],
    [
      'same day, office hours',
      () =>
        z
          .object({ from: z.date(), until: z.date() })
          .refine(
            (v) =>
              v.from < v.until &&
              v.from.toISOString().slice(0, 10) === v.until.toISOString().slice(0, 10) &&
              v.from.getUTCHours() >= 9 &&
              v.until.getUTCHours() < 17,
          ),
    ],
    [
      'exactly ninety days',
      () =>
        z
          .object({ issued: z.string().date(), due: z.string().date() })
          .refine((v) => Date.parse(v.due) - Date.parse(v.issued) === 90 * DAY, 'Due 90 days after issue'),
    ],
    [
      'day, month and year of a Sunday',
      () =>
        z
          .object({ d: z.number().int(), m: z.number().int(), y: z.number().int().min(1900) })
          .refine(({ d, m, y }) => {
            const date = new Date(Date.UTC(y, m - 1, d))
            return date.getUTCDate() === d && date.getUTCMonth() === m - 1 && date.getUTCDay() === 0
          }),
    ],
    [
      'cursor or page',
      () =>
        z
          .object({
            first: z.number().optional(),
            after: z.string().optional(),
            last: z.number().optional(),
            before: z.string().optional(),
          })
          .refine((v) => (v.first === undefined) !== (v.last === undefined))
          .refine((v) => !(v.first && v.before) && !(v.last && v.after)),
    ],
    [
      'fields follow the status',
      () =>
        z
          .object({
            status: z.enum(['draft', 'live', 'gone']),
            liveAt: z.date().nullable(),
            goneAt: z.date().nullable(),
            why: z.string().optional(),
          })
          .superRefine((v, ctx) => {
            if ((v.status === 'draft') !== (v.liveAt === null)) fail(ctx, 'Wrong for the status', 'liveAt')
            if ((v.status === 'gone') !== (v.goneAt !== null)) fail(ctx, 'Wrong for the status', 'goneAt')
            if ((v.status === 'gone') !== (v.why !== undefined)) fail(ctx, 'Wrong for the status', 'why')
          }),
    ],
    [
      'value parses as its type',
      () =>
        z
          .object({ type: z.enum(['number', 'boolean']), value: z.string() })
          .refine((v) => typeof JSON.parse(v.value) === v.type),
    ],
    [
      'file name matches its type',
      () =>
        z
          .object({ fileName: z.string(), extension: z.enum(['pdf', 'docx', 'odt']) })
          .refine((v) => v.fileName.endsWith(`.${v.extension}`)),
    ],
    [
      'last four digits',
      () =>
        z
          .object({ number: z.string().regex(/^\d{16}$/), last4: z.string().length(4) })
          .refine((v) => v.number.endsWith(v.last4)),
    ],
    [
      'record keys are the ids',
      () =>
        z
          .record(z.string(), z.object({ id: z.string(), label: z.string() }))
          .refine(
            (r) => Object.keys(r).length > 0 && Object.entries(r).every(([key, item]) => key === item.id),
          ),
    ],
    [
      'rows are as wide as the header',
      () =>
        z
          .object({ header: z.array(z.string()).min(4), rows: z.array(z.array(z.number())).min(3) })
          .refine((t) => t.rows.every((row) => row.length === t.header.length)),
    ],
    [
      'template uses its variables',
      () =>
        z
          .object({ body: z.string(), variables: z.array(z.string()).min(1) })
          .refine(
            (v) => v.variables.every((name) => v.body.includes(`{{${name}}}`)),
            'Each variable must appear as {{name}}',
          ),
    ],
    [
      'one root, parents exist',
      () =>
        z
          .array(z.object({ id: z.number().int(), parentId: z.number().int().nullable() }))
          .min(3)
          .refine(
            (all) =>
              all.filter((n) => n.parentId === null).length === 1 &&
              all.every((n) => n.parentId === null || all.some((p) => p !== n && p.id === n.parentId)),
          ),
    ],
    [
      'chat turns alternate',
      () =>
        z
          .array(z.object({ role: z.enum(['system', 'user', 'assistant']), text: z.string() }))
          .min(6)
          .refine((turns) => turns.every((turn, i) => turn.role === (i % 2 ? 'assistant' : 'user'))),
    ],
    [
      'all tags are hashtags',
      () =>
        z
          .array(z.string())
          .min(3)
          .refine((tags) => tags.every((tag) => tag.startsWith('#')), 'Each must start with #'),
    ],
    [
      'sort parameter',
      () =>
        z
          .string()
          .transform((s) => {
            const [field, order] = s.split(':')
            return { field, order }
          })
          .pipe(z.object({ field: z.enum(['name', 'date']), order: z.enum(['asc', 'desc']) })),
    ],
    [
      'query string',
      () =>
        z
          .string()
          .transform((s) => Object.fromEntries(new URLSearchParams(s)))
          .pipe(z.object({ q: z.string(), page: z.coerce.number().int().positive() })),
    ],
    [
      'bounding box text',
      () =>
        z
          .string()
          .transform((s) => s.split(',').map(Number))
          .refine((n) => n.length === 4 && n[0] < n[2] && n[1] < n[3], 'Expected west,south,east,north'),
    ],
    [
      'money text',
      () =>
        z.string().transform((s, ctx) => {
          const match = /^\$(\d+)\.(\d\d)$/.exec(s)
          if (!match) fail(ctx, 'Write it like $12.50')
          return match ? Number(match[1] + match[2]) : z.NEVER
        }),
    ],
    [
      'digits of a masked number',
      () =>
        z
          .string()
          .transform((s) => s.replace(/\D/g, ''))
          .refine((s) => s.length === 11, 'Must have 11 digits'),
    ],
    ['css length', () => z.custom((v) => typeof v === 'string' && /^\d+(vh|vw)$/.test(v), 'Use vh or vw')],
  ]
}
