import { z } from 'zod'

export const User = z.object({ id: z.uuid(), name: z.string() })
