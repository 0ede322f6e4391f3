import { counted, reserveStdout, say } from '../io/terminal'
import { loadProjects, type Project } from '../project/project'
import { checkExports } from './exports'
import { checkOperations } from './operations'

/** `mocksmith check`. It goes through every file, whatever it finds in the first. */
export async function check(files: readonly string[]): Promise<void> {
  reserveStdout()
  const loaded = await loadProjects([...new Set(files)])
  const errors = loaded.filter((each) => each instanceof Error)
  const projects = loaded.filter((each): each is Project => !(each instanceof Error))
  for (const { message } of errors) say(`${message}\n`)
  const [exports, operations] = [await checkExports(projects), checkOperations(projects)]

  const faults = [
    exports.failed > 0 &&
      `${exports.failed} of ${counted(exports.checked, 'export')} ${exports.failed === 1 ? 'needs' : 'need'} a hint.`,
    operations.failed > 0 &&
      `${operations.failed} of ${counted(operations.checked, 'operation')} cannot be satisfied.`,
    errors.length > 0 && `${counted(errors.length, 'file')} could not be loaded.`,
  ].filter(Boolean)
  if (faults.length > 0) throw new Error(faults.join(' '))
  if (exports.checked + operations.checked === 0)
    throw new Error(
      `No Zod schema or any other schema, factory, db or operation is in ${files.join(' or ')}.`,
    )
  if (exports.checked > 0) say(`Checked ${counted(exports.checked, 'export')}. None needs a hint.`)
  if (operations.checked > 0)
    say(`Checked ${counted(operations.checked, 'operation')}. Each can be satisfied.`)
}
