import type { ZodType } from 'zod'
import type { Z } from './workloads'

/** An object, and the same object with a rule that a first draw seldom meets. */
export type Pair = readonly [plain: ZodType, ruled: ZodType]

class Money {}

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0)

/** Rules of the usual kinds, each of which needs the search. */
export function searched(z: Z): Record<string, Pair> {
  const base = { id: z.string().uuid(), name: z.string(), email: z.string().email() }
  const withField = (field: ZodType): Pair => [
    z.object({ ...base, extra: z.string() }),
    z.object({ ...base, extra: field }),
  ]
  const pair = z.object({ ...base, phone: z.string().optional(), fax: z.string().optional() })
  const part = z.object({ share: z.number().int().min(0).max(100) })
  const split = z.object({ ...base, parts: z.array(part).min(2) })
  return {
    'exactly one of two fields': [pair, pair.refine((row) => !row.phone !== !row.fax)],
    'shares add up to 100': [split, split.refine((row) => sum(row.parts.map(({ share }) => share)) === 100)],
    'a regex inside a refinement': withField(z.string().refine((text) => /^[A-Z]{3}-\d{4}$/.test(text))),
    'unsolvable, so null': withField(z.instanceof(Money).nullable()),
  }
}
