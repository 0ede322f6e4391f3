import { isMockApi, isMockDb } from '@mocksmith/backend'
import { inputRows } from '@mocksmith/core/adapter'
import { messageOf } from '../io/failure'
import { say } from '../io/terminal'
import type { Project } from '../project/project'
import { isFactory, isSource } from '../project/source'

/** One mock would leave most branches of a union untried. */
const MOCKS = 10

/** How many things were checked, and how many of them failed. */
export interface Tally {
  readonly checked: number
  readonly failed: number
}

/** Reports each schema, factory and db that needs a hint. */
export async function checkExports(projects: readonly Project[]): Promise<Tally> {
  // A file that gathers the exports of others repeats their schemas.
  const checked = new Set<unknown>()
  let failed = 0
  // The schemas of an OpenAPI document matter only as far as its operations use them.
  for (const { file, exports } of projects.filter(({ contract }) => !contract)) {
    for (const [name, value] of exports) {
      const subject = isMockApi(value) && !value.contract ? value.db : value
      if (checked.has(subject) || !(isSource(subject) || isMockDb(subject))) continue
      checked.add(subject)
      try {
        await mockStrictly(subject)
      } catch (error) {
        failed++
        say(`${file}: ${name}\n${naming(name, subject, messageOf(error)).replace(/^/gm, '  ')}\n`)
      }
    }
  }
  return { checked: checked.size, failed }
}

/** A db is built again as a whole, since its references and generators may be the hints that its schemas need. */
function mockStrictly(subject: unknown): unknown {
  if (isMockDb(subject)) return subject.$with({ strict: true })
  return inputRows(subject, undefined, { seed: 1 }, { strict: true })(MOCKS)
}

/** Puts the export's name in the lines to paste, where the library writes `schema`. */
function naming(name: string, subject: unknown, message: string): string {
  if (name === 'default' || !isSource(subject)) return message
  const schema = isFactory(subject) ? `${name}.schema` : name
  return message.replace(/(?<=\bmock(?:Async)?\(|generators: \[\[)schema(?=,)/g, () => schema)
}
