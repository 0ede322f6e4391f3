import type { Plan } from '../plan/plan'
import type { Path } from '../types/options'
import { formatPath } from '../values/path'
import { show } from '../values/show'

const MAX_KEYS = 3

/** A case before it has its name. */
export interface Labelled {
  readonly about: Path
  readonly label: string
  readonly within: string | undefined
}

/** A literal as a case names it: `shipped`, `true`, `null`. */
export function labelOf(value: unknown): string {
  if (value === undefined) return 'absent'
  return typeof value === 'string' && value.trim() !== '' ? value : show(value)
}

/** A few words that tell a union's branch from the others. */
export function describeBranch({ core }: Plan): string {
  const { node } = core
  if (node.kind === 'choice') return node.values.map(labelOf).join(' or ')
  if (node.kind === 'string') return node.rules.formats[0]?.name ?? 'string'
  if (!core.is('object')) return node.kind
  const { keys, plans } = core.layout
  const tag = plans.findIndex((field) => field.core.is('choice') && field.core.node.values.length === 1)
  if (tag >= 0) return `${String(keys[tag])} ${describeBranch(plans[tag] as Plan)}`
  return `{ ${keys.slice(0, MAX_KEYS).map(String).join(', ')}${keys.length > MAX_KEYS ? ', …' : ''} }`
}

/** A name for each case, such as `status: shipped`. No two are the same. */
export function namesOf(cases: readonly Labelled[]): string[] {
  const taken = new Set<string>()
  return cases.map(({ about, label, within }) => {
    const plain = about.length === 0 ? label : `${formatPath(about)}: ${label}`
    let name = taken.has(plain) && within !== undefined && within !== label ? `${plain} (${within})` : plain
    for (let count = 2; taken.has(name); count++) name = `${plain} (${count})`
    taken.add(name)
    return name
  })
}
