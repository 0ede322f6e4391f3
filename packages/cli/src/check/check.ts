import { readProfile } from '../io/profile-file'
import { counted, reserveStdout, say } from '../io/terminal'
import { loadProjects, type Project } from '../project/project'
import { checkExports } from './exports'
import { checkOperations } from './operations'
import { staleLines } from './profiles'

/** `mocksmith check`. It goes through every file, whatever it finds in the first. */
export async function check(files: readonly string[], flags: { readonly profile?: string }): Promise<void> {
  reserveStdout()
  const profiles = flags.profile === undefined ? [] : [readProfile(flags.profile)]
  const loaded = await loadProjects([...new Set(files)], {
    onOptions: ({ profile }) => profile && profiles.push(profile),
  })
  const errors = loaded.filter((each) => each instanceof Error)
  const projects = loaded.filter((each): each is Project => !(each instanceof Error))
  for (const { message } of errors) say(`${message}\n`)
  const [exports, operations] = [await checkExports(projects), checkOperations(projects)]
  const stale = errors.length > 0 ? [] : await staleLines(profiles, projects)
  if (stale.length > 0) say(`The profile\n  ${stale.join('\n  ')}\n`)

  const faults = [
    exports.failed > 0 &&
      `${exports.failed} of ${counted(exports.checked, 'export')} ${exports.failed === 1 ? 'needs' : 'need'} a hint.`,
    operations.failed > 0 &&
      `${operations.failed} of ${counted(operations.checked, 'operation')} cannot be satisfied.`,
    stale.length > 0 &&
      `The profile yields to the schemas in ${counted(stale.length, 'place')}. Learn it again, or edit those lines.`,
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
  if (profiles.length > 0) say('The profile fits.')
}
