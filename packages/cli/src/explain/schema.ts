import { explain, type Explanation, type Path } from '@mocksmith/core'
import { formatPath, inputRows, isMap, isSet, show } from '@mocksmith/core/adapter'
import type { DataFlags } from '../arguments'
import { harmless, print, reserveStdout } from '../io/terminal'
import { optionsOf } from '../project/options'
import { loadProject, unknownExport } from '../project/project'
import { isFactory, isSource, schemaOf } from '../project/source'

/** As for `generate`, so that the sample is its first row. */
const DEFAULTS = { seed: 1, realistic: true }

/** Prints each field of an export with a sample value, where that comes from, and the line that would change it. */
export async function explainSchema(file: string, name: string, flags: DataFlags): Promise<void> {
  reserveStdout()
  const [project, options] = await Promise.all([loadProject(file), optionsOf(flags)])
  const source = project.exports.get(name)
  if (!isSource(source)) {
    if (!project.exports.has(name)) throw unknownExport(project, name, [])
    throw new Error(`The export "${name}" of ${file} is not a schema or a factory. Name one that is.`)
  }
  const explanations = explain(schemaOf(source), { ...DEFAULTS, ...options })
  const [sample] = await inputRows(source, undefined, DEFAULTS, options)(1)
  const entries = explanations.map((each) => entryOf(each, name, valueAt(sample, each.path)))
  if (isFactory(source))
    entries.push(`${name} is a factory. Its own defaults and options come before all of these.`)
  await print(`${entries.join('\n\n')}\n`)
}

function entryOf(explanation: Explanation, name: string, value: unknown): string {
  const { path, source, reason } = explanation
  const place = path.length === 0 ? name : formatPath(path)
  const heading =
    source === 'subject' ? place : `${place} = ${value === undefined ? '(not in this sample)' : show(value)}`
  return [heading, `  ${source}: ${reason}`, `  change it: ${cureFor(explanation)}`].map(harmless).join('\n')
}

function cureFor({ path, source }: Explanation): string {
  const key = path.findLast((step) => typeof step === 'string' && step !== '*')
  switch (source) {
    case 'subject':
      return "say what it is, as in .describe('A sprint')"
    case 'generator':
      return 'edit that generator'
    case 'default':
      return 'defaults: false'
    case 'example':
      return 'edit its examples'
    default: {
      if (key === undefined) return 'pass the value as the override'
      // A generator that is matched by key gives the whole of a list.
      const value = path.at(-1) === key ? '…' : typeof path.at(-1) === 'number' ? '[…]' : '({ … })'
      return `generators: [[${JSON.stringify(key)}, () => ${value}]]`
    }
  }
}

/** The value at a path, where `*` stands for the first entry of a record or a map. */
function valueAt(root: unknown, path: Path): unknown {
  return path.reduce((value: unknown, step) => {
    if (typeof value !== 'object' || value === null) return undefined
    if (isMap(value) || isSet(value)) return [...value.values()][0]
    return Object.hasOwn(value, step)
      ? Reflect.get(value, step)
      : step === '*'
        ? Object.values(value)[0]
        : undefined
  }, root)
}
