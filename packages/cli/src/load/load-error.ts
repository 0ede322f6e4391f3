import { messageOf } from '../io/failure'
import { shortPath } from '../io/terminal'

/** A file could not be loaded, and the message already says where and why. */
export class LoadError extends Error {}

/** Says which of the user's `files` threw, and at which line. `running` is blamed if the stack names none. */
export function threwWhileLoading(thrown: unknown, running: string, files: Iterable<string>): LoadError {
  if (thrown instanceof LoadError) return thrown
  const { stack, name } = Object(thrown) as Partial<Error>
  const known = [...files]
  const places = String(stack)
    .split('\n')
    .filter((frame) => /^\s+at /.test(frame))
    .flatMap((frame) => {
      const file = known.find((each) => frame.includes(`${each}:`))
      return file ? `${shortPath(file)}:${parseInt(frame.slice(frame.indexOf(file) + file.length + 1))}` : []
    })
  const kind = name && name !== 'Error' ? `${name}: ` : ''
  const message = messageOf(thrown).replace(/\nRequire stack:.*/s, '')
  return new LoadError(`${places[0] ?? shortPath(running)} threw while it was loading.\n${kind}${message}`)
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
