import { z } from 'zod'

export const Repository = z.object({
  slug: z.string(),
  sizeInBytes: z.bigint().positive(),
  tags: z.set(z.string()).min(2),
  downloads: z.map(z.iso.date(), z.int().min(0).max(900)),
  updatedAt: z.date(),
  archived: z.stringbool(),
})
