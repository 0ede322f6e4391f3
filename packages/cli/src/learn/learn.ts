import { existsSync, statSync } from 'node:fs'
import type { Profile } from '@mocksmith/core'
import { learnAll } from '@mocksmith/core/adapter'
import type { LearnFlags } from '../arguments'
import { writeFiles } from '../generate/write'
import { messageOf, UsageError } from '../io/failure'
import { profileText, readProfile } from '../io/profile-file'
import { print, reserveStdout, say } from '../io/terminal'

import { gather } from './gather'
import { reportOf } from './report'

const DATA_FILE = /\.(?:json|jsonl|ndjson|har|zip)$|[\\/]/i

/** `mocksmith learn`. The first of `rest` may be an export or a table, and the others are files of records. */
export async function learn(
  file: string,
  rest: readonly string[],
  { output, keep }: LearnFlags,
): Promise<void> {
  reserveStdout()
  const [first = '', ...others] = rest
  const isName = !DATA_FILE.test(first) && !statSync(first, { throwIfNoEntry: false })?.isFile()
  if (isName && others.length === 0)
    throw new UsageError(`Name a file of records after "${first}": JSON, NDJSON or HAR.`)
  const earlier = output === undefined ? undefined : profileAt(output)
  const records = await gather(file, isName ? first : undefined, isName ? others : rest)
  const learnt = learnAll(records, keep)

  const text = profileText({ ...learnt, schemas: { ...earlier?.schemas, ...learnt.schemas } })
  if (output === undefined) await print(text)
  else await writeFiles([[output, [text]]])
  say(reportOf(learnt, records, keep))
  if (output !== undefined) say(`Wrote ${output}.${untouched(earlier, learnt)}`)
}

/** Nothing but a profile is ever replaced. */
function profileAt(path: string): Profile | undefined {
  if (!existsSync(path) || statSync(path).size === 0 || !statSync(path).isFile()) return undefined
  try {
    return readProfile(path)
  } catch (error) {
    const reason = /version \d|In the profile/.test(messageOf(error)) ? `${messageOf(error)} ` : ''
    throw new UsageError(
      `${reason}-o would replace ${path}, which is not a usable profile. Name another file, or delete it.`,
    )
  }
}

function untouched(earlier: Profile | undefined, { schemas }: Profile): string {
  const names = Object.keys(earlier?.schemas ?? {}).filter((name) => !Object.hasOwn(schemas, name))
  return names.length > 0 ? ` What it had on ${names.join(', ')} is unchanged.` : ''
}
