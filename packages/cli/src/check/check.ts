import { isMockApi, isMockDb } from '@mocksmith/backend'
import { inputRows } from '@mocksmith/core/adapter'
import { messageOf } from '../io/failure'
import { counted, reserveStdout, say } from '../io/terminal'
import { loadProjects } from '../project/project'
import { isFactory, isSource } from '../project/source'

/** One mock would leave most branches of a union untried. */
const MOCKS = 10

/** `mocksmith check`. It goes through every file, whatever it finds in the first. */
export async function check(files: readonly string[]): Promise<void> {
  reserveStdout()
  // A file that gathers the exports of others repeats their schemas.
  const checked = new Set<unknown>()
  let [needy, unloaded] = [0, 0]
  for (const project of await loadProjects([...new Set(files)])) {
    if (project instanceof Error) {
      unloaded++
      say(`${project.message}\n`)
      continue
    }
    const { file, exports } = project
    for (const [name, value] of exports) {
      const subject = isMockApi(value) ? value.db : value
      if (checked.has(subject) || !(isSource(subject) || isMockDb(subject))) continue
      checked.add(subject)
      try {
        await mockStrictly(subject)
      } catch (error) {
        needy++
        say(`${file}: ${name}\n${naming(name, subject, messageOf(error)).replace(/^/gm, '  ')}\n`)
      }
    }
  }
  const faults = []
  if (needy > 0)
    faults.push(`${needy} of ${counted(checked.size, 'export')} ${needy === 1 ? 'needs' : 'need'} a hint.`)
  if (unloaded > 0) faults.push(`${counted(unloaded, 'file')} could not be loaded.`)
  if (faults.length > 0) throw new Error(faults.join(' '))
  if (checked.size === 0)
    throw new Error(`No Zod schema, factory or db is exported by ${files.join(' or ')}.`)
  say(`Checked ${counted(checked.size, 'export')}. None needs a hint.`)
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
