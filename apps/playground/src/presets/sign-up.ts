import { z } from 'zod'

export const SignUp = z
  .object({
    firstName: z.string().min(2),
    lastName: z.string().min(2),
    email: z.email(),
    password: z.string().min(12).regex(/\d/),
    confirmPassword: z.string(),
    plan: z.enum(['free', 'team']).default('free'),
    website: z.url().optional(),
    acceptsTerms: z.literal(true),
  })
  .refine((form) => form.password === form.confirmPassword, {
    path: ['confirmPassword'],
    message: 'Passwords must match',
  })
