import type { Issue, Parser, ParseResult } from './node'

/** What a schema made of a value. */
export type Verdict =
  | { readonly ok: true; readonly output: unknown }
  | { readonly ok: false; readonly issues: readonly Issue[]; readonly thrown?: unknown }

/** Both majors use these words when a synchronous parse meets a promise. */
const NEEDS_ASYNC = /\bsynchronous parse\b/i

/** Stops Zod 4 from compiling an object's parser. Zod 3 ignores it. */
const UNCOMPILED = { jitless: true }

/** Parses with each parser in turn. A refinement or transform that throws rejects the value. */
export function parse(parsers: readonly Parser[], value: unknown, compiles = true): Verdict {
  let output = value
  try {
    for (const parser of parsers) {
      const result = parser.safeParse(value, compiles ? undefined : UNCOMPILED)
      if (!result.success) return rejected(result)
      output = result.data
    }
  } catch (error) {
    return threw(error)
  }
  return { ok: true, output }
}

/** As `parse`, awaiting async refinements and transforms. */
export async function parseAsync(parsers: readonly Parser[], value: unknown): Promise<Verdict> {
  let output = value
  try {
    for (const parser of parsers) {
      const result = await parser.safeParseAsync(value)
      if (!result.success) return rejected(result)
      output = result.data
    }
  } catch (error) {
    return threw(error)
  }
  return { ok: true, output }
}

/** Whether a synchronous parse failed because it met a promise. */
export function metPromise(verdict: Verdict): boolean {
  return !verdict.ok && verdict.thrown !== undefined && NEEDS_ASYNC.test(verdict.issues[0]?.message ?? '')
}

/** Whether `error` says that the stack ran out, in any engine's words. */
export function isStackOverflow(error: unknown): boolean {
  return /call stack size|too much recursion/i.test(String((error as Partial<Error> | undefined)?.message))
}

/** A verdict against a value, in our own words. */
export function objection(code: string, message: string): Verdict & { ok: false } {
  return { ok: false, issues: [{ code, path: [], message }] }
}

function rejected(result: ParseResult & { success: false }): Verdict {
  return { ok: false, issues: result.error.issues }
}

function threw(error: unknown): Verdict {
  const { message, issues } = Object(error) as { message?: unknown; issues?: unknown }
  const text = typeof message === 'string' ? message : String(error)
  // A transform that calls another schema's parse throws that schema's issues.
  if (Array.isArray(issues) && issues.every((issue) => Array.isArray(issue?.path)))
    return { ok: false, issues }
  return { ...objection('thrown', text), thrown: error }
}

/** Tells one set of complaints from another. Only a message's start counts, as the rest may quote the value. */
export function signatureOf(issues: readonly Issue[]): string {
  const gist = (message: unknown): string =>
    String(message)
      .replace(/["'`].*|\d+/gs, '')
      .slice(0, 48)
  return issues
    .map(
      ({ code, path, message }) =>
        `${path.map(String).join('.')} ${code} ${code === 'thrown' ? '' : gist(message)}`,
    )
    .join('\n')
}
