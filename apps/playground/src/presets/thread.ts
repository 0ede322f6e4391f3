import { z } from 'zod'

export const Comment = z.object({
  username: z.string(),
  message: z.string().max(80),
  likes: z.int().nonnegative(),
  get replies() {
    return z.array(Comment).max(2)
  },
})
