import { constants } from 'node:os'
import { setImmediate } from 'node:timers/promises'
import { Draft } from '../io/draft'
import { codeOf, reasonOf } from '../io/failure'
import { print } from '../io/terminal'

/** Text that is made piece by piece, as it is written. */
export type Chunks = AsyncIterable<string>

export async function writeToStdout(chunks: Chunks): Promise<void> {
  for await (const chunk of chunks) {
    await print(chunk).catch((error: unknown) => {
      throw Object.assign(new Error(`Cannot write to standard output: ${reasonOf(error)}.`), {
        code: codeOf(error),
      })
    })
  }
}

/** Replaces the files only when every one of them is complete. */
export async function writeFiles(
  files: readonly [path: string, chunks: Chunks | readonly string[]][],
): Promise<void> {
  // A signal's default action would skip the removal of unfinished drafts.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => process.exit(128 + constants.signals[signal]))
  const drafts: Draft[] = []
  for (const [path, chunks] of files) {
    const draft = new Draft(path)
    for await (const chunk of chunks) {
      draft.write(chunk)
      // Signals are heard only when the event loop gets a turn.
      await setImmediate()
    }
    draft.close()
    drafts.push(draft)
  }
  for (const draft of drafts) draft.replace()
}

/** Whether the reader has had enough, as `head` does. That is no failure. */
export function isClosedPipe(error: unknown): boolean {
  return codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET'
}
