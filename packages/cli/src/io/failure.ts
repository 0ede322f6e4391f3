import { getSystemErrorMap } from 'node:util'

/** The command line is wrong, which exits with 2. Any other error exits with 1. */
export class UsageError extends Error {}

/** The command has failed, and has already said why. */
export class Reported extends Error {}

/** What to tell a person of something thrown: its message, and never a stack trace. */
export function messageOf(thrown: unknown): string {
  const { message } = Object(thrown) as { message?: unknown }
  return typeof message === 'string' && message !== '' ? message : String(thrown)
}

/** The code of a system error, such as `ENOENT`. */
export function codeOf(thrown: unknown): string | undefined {
  return (Object(thrown) as NodeJS.ErrnoException).code
}

/** A system error in words, as in "permission denied", without the call and the path that Node adds. */
export function reasonOf(thrown: unknown): string {
  const { errno } = Object(thrown) as NodeJS.ErrnoException
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? messageOf(thrown)
}
