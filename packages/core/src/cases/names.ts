import { formatPath } from '../base/path'
import { show } from '../base/show'
import type { Path } from '../base/types/options'
import type { Plan } from '../plan/plan'

const MAX_KEYS = 3
const AMBIGUOUS = /^(?:\s*|absent|null|true|false|-?[\d.]+n?)$/

/** A case before it has its name. */
export interface Labelled {
  readonly about: Path
  readonly label: string
  readonly within: string | undefined
}

/** A literal as a case names it: `shipped`, `true`, `null`. */
export function labelOf(value: unknown): string {
  if (value === undefined) return 'absent'
  // Text that could be taken for another value keeps its quotes.
  return typeof value === 'string' && !AMBIGUOUS.test(value) ? value : show(value)
}

/** A few words that tell a union's branch from the others. */
export function describeBranch({ core }: Plan, discriminator?: string): string {
  const { node } = core
  if (node.kind === 'choice') return node.values.map(labelOf).join(' or ')
  if (node.kind === 'string') return node.rules.formats[0]?.name ?? 'string'
  if (core.is('array') && !core.inner.core.is('array')) return `array of ${describeBranch(core.inner)}`
  if (!core.is('object')) return node.kind
  const { keys, plans } = core.layout
  const tag = plans.findIndex(
    ({ core: field }, i) =>
      field.is('choice') &&
      (discriminator === undefined ? field.node.values.length === 1 : keys[i] === discriminator),
  )
  if (tag >= 0) return `${String(keys[tag])} ${describeBranch(plans[tag] as Plan)}`
  return `{ ${keys.slice(0, MAX_KEYS).map(String).join(', ')}${keys.length > MAX_KEYS ? ', …' : ''} }`
}

/** A name for each case, such as `status: shipped`. No two are the same. */
export function namesOf(cases: readonly Labelled[]): string[] {
  const plain = cases.map(({ about, label }) =>
    about.length === 0 ? label : `${formatPath(about)}: ${label}`,
  )
  const uses = new Map<string, number>()
  const use = (name: string): number => uses.set(name, (uses.get(name) ?? 0) + 1).get(name) as number
  const shared = new Set(plain.filter((name) => use(name) > 1))
  uses.clear()
  return cases.map(({ label, within }, i) => {
    const own = plain[i] as string
    const name = shared.has(own) && within !== undefined && within !== label ? `${own} (${within})` : own
    const count = use(name)
    return count > 1 ? `${name} (${count})` : name
  })
}
