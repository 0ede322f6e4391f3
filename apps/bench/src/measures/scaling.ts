import { mock, mockMany } from '@mocksmith/core'
import { z } from 'zod'
import { figure, printTable, within, type Goal } from '../report'
import { inNewProcess, lowerQuartile, timeEach } from '../timing'
import { user, wide } from '../workloads'

const ROWS_PER_ROUND = 100_000
const STREAMED = 1_000_000
const HEAP_MB = 128

/** Whether time per value, and memory, stay level as the job grows. */
export function scaling(): Goal[] {
  const schema = user(z)
  const perRow = (rows: number): number => {
    const start = performance.now()
    for (let made = 0; made < ROWS_PER_ROUND; made += rows) mockMany(schema, rows)
    return ((performance.now() - start) * 1000) / ROWS_PER_ROUND
  }
  const rounds = Array.from({ length: 8 }, () => [perRow(10_000), perRow(100_000)] as const)
  const [fewRows, manyRows] = [
    lowerQuartile(rounds.map(([few]) => few)),
    lowerQuartile(rounds.map(([, many]) => many)),
  ]

  const [narrow, broad] = [wide(z, 200), wide(z, 2000)]
  const [narrowValue, broadValue] = [mock(narrow), mock(broad)]
  const [fewFields = NaN, manyFields = NaN, fewParsed = NaN, manyParsed = NaN] = timeEach([
    () => mock(narrow),
    () => mock(broad),
    () => narrow.parse(narrowValue, { jitless: true }),
    () => broad.parse(broadValue, { jitless: true }),
  ])

  const flags = [`--max-old-space-size=${HEAP_MB}`, '--expose-gc']
  const { seconds, heaps } = inNewProcess<{ seconds: number; heaps: number[] }>(
    'stream',
    [String(STREAMED)],
    flags,
  )
  const [firstHeap, peakHeap] = [heaps[0] as number, Math.max(...heaps)]

  printTable(
    'Scaling, on Zod 4',
    ['', 'measured'],
    [
      ['mockMany(user), per row of 10,000', figure(fewRows, 'µs')],
      ['mockMany(user), per row of 100,000', figure(manyRows, 'µs')],
      ['mock(wide), per field of 200', figure(fewFields / 200, 'µs')],
      ['mock(wide), per field of 2,000', figure(manyFields / 2000, 'µs')],
      [
        "Zod's parse in that, per field of 200 and of 2,000",
        `${figure(fewParsed / 200, 'µs')}, ${figure(manyParsed / 2000, 'µs')}`,
      ],
      ['mockStream, 1,000,000 orders', figure(seconds, 's')],
      [
        'its live heap after 100,000, and at its peak',
        `${figure(firstHeap, 'MB')}, ${figure(peakHeap, 'MB')}`,
      ],
    ],
  )
  return [
    within('time per row, 100,000 against 10,000', 1.5, manyRows / fewRows),
    within('time per field, 2,000 against 200', 1.5, manyFields / fewFields / 10),
    within(`growth of a stream's heap, limited to ${HEAP_MB} MB`, 1.1, peakHeap / firstHeap),
  ]
}
