import { messageOf, UsageError } from '../io/failure'
import { shortPath } from '../io/terminal'

/** A file could not be loaded, and the message already says where and why. */
export class LoadError extends Error {}

/** Says that the user's code threw, in `file` and at `line` if that is known. */
export function threwAt(file: string, thrown: unknown, line?: number): Error {
  if (thrown instanceof LoadError || thrown instanceof UsageError) return thrown
  const { name } = Object(thrown) as Partial<Error>
  const kind = name && name !== 'Error' ? `${name}: ` : ''
  const message = messageOf(thrown).replace(/\nRequire stack:.*/s, '')
  const place = shortPath(file) + (line === undefined ? '' : `:${line}`)
  return new LoadError(`${place} threw while it was loading.\n${kind}${message}`)
}

const { exit } = process

/** Makes `process.exit()` throw while `load` runs. Files that check their environment often call it. */
export async function withoutExit<T>(load: () => T): Promise<T> {
  process.exit = (code) => {
    throw new Error(`It called process.exit(${code ?? ''}).`)
  }
  try {
    return await load()
  } finally {
    process.exit = exit
  }
}
