import type { Judged, Outcome } from '../children/validity'
import { GENERATORS } from '../generators'
import { printTable, type Goal } from '../report'
import { inNewProcesses } from '../timing'

const OUTCOMES: readonly Outcome[] = ['valid', 'refused', 'wrong']

/** How each generator fares on the schemas of six published packages, with no hints. */
export async function validity(): Promise<Goal[]> {
  const generators = GENERATORS.toSorted((a, b) => b.major - a.major)
  const names = generators.map(({ name }) => name)
  const results = await inNewProcesses<Judged>('validity', names, ['--max-old-space-size=8192'])
  const rows = generators.flatMap(({ name, isPeer }, i) => {
    const judged = results[i] as Judged
    const row = (label: string, some: Judged): string[] => [
      name,
      `${some.length} ${label}`,
      ...OUTCOMES.map((wanted) => {
        const count = some.filter(({ outcome }) => outcome === wanted).length
        return `${count} (${((100 * count) / some.length).toFixed(1)}%)`
      }),
    ]
    const comparable = row(
      'with no transform',
      judged.filter(({ isTransformFree }) => isTransformFree),
    )
    return isPeer ? [comparable] : [row('in all', judged), comparable]
  })
  printTable(
    'Validity on published schemas',
    ['', 'schemas', 'valid on 10 seeds', 'refused', 'invalid data'],
    rows,
  )
  return []
}
