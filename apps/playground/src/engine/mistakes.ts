import type { Code } from '../presets'
import type { Failure } from './job'

/** Names typed code in a stack trace. */
export const sourceUrlOf = (part: keyof Code): string => `typed-${part}.js`

const FRAME = /typed-(schema|overrides)\.js:(\d+)/
/** `new Function` puts its parameters on lines of their own. */
const LINES_OF_HEADER = 2

/** The line of typed code that threw `error`, or whatever caused it. */
export function placeOf(error: unknown): Pick<Failure, 'part' | 'line'> {
  if (!(error instanceof Error)) return {}
  const [, part, line] = FRAME.exec(error.stack ?? '') ?? []
  return part ? { part: part as keyof Code, line: Number(line) - LINES_OF_HEADER } : placeOf(error.cause)
}

/** An error's message, with imported names as they were typed: the compiler turns `z.strng` into `_zod.z.strng`. */
export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error))
    .replace(/\(0 ?, ([\w$.]+)\)/g, '$1')
    .replace(/\b_(?:zod|v[34])\d*\.default\b/g, 'z')
    .replace(/\b_(?:zod|v[34]|mini|valibot|arktype|core|react)\d*\./g, '')
}
