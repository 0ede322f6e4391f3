/** One of the speed goals, and how this run compares. */
export type Goal = readonly [measure: string, goal: string, measured: string, holds: boolean]

export function printTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly string[])[],
): void {
  const widths = header.map((_, i) => Math.max(...[header, ...rows].map((row) => row[i]?.length ?? 0)))
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i] as number)).join(' | ')} |`
  console.log(
    [`\n${title}\n`, line(header), line(widths.map((width) => '-'.repeat(width))), ...rows.map(line)].join(
      '\n',
    ),
  )
}

export function figure(value: number | undefined, unit: string): string {
  return value === undefined ? 'throws' : `${value.toFixed(value < 1 ? 2 : value < 100 ? 1 : 0)} ${unit}`
}

export function fasterBy(measure: string, times: number, ours: number | undefined, theirs: number): Goal {
  const ratio = theirs / (ours ?? Infinity)
  return [
    measure,
    times === 1 ? 'no slower' : `${times}× faster`,
    `${ratio.toFixed(1)}× faster`,
    ratio >= times,
  ]
}

export function within(measure: string, times: number, ratio: number): Goal {
  return [measure, `within ${times}×`, `${ratio.toFixed(2)}×`, ratio <= times]
}
