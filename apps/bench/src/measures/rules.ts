import { mock, mockMany } from '@mocksmith/core'
import { z, type ZodType } from 'zod'
import { namedCorpusOf } from '../corpus'
import { figure, printTable, within, type Goal } from '../report'
import { searched } from '../searched'
import { lowerQuartile, millisecondsOf } from '../timing'

const ROWS = 1000
const ROUNDS = 8
const SEEDS = 20

/** What a schema pays for needing the search: small ones with one rule, and the slowest published ones. */
export async function rules(): Promise<Goal[]> {
  const goals = searchedRows()
  await slowestOfCorpus()
  return goals
}

/** Each round builds its schemas afresh, so that what the search learns is paid for in every figure. */
function searchedRows(): Goal[] {
  const rows = Object.keys(searched(z)).map((name) => {
    const rounds = Array.from({ length: ROUNDS }, (_, seed) => {
      const [plain, ruled] = searched(z)[name] ?? []
      const perRow = (schema: ZodType | undefined): number =>
        (millisecondsOf(() => mockMany(schema as ZodType, ROWS, undefined, { seed })) * 1000) / ROWS
      const fresh = searched(z)[name]?.[1] as ZodType
      return { plain: perRow(plain), ruled: perRow(ruled), first: millisecondsOf(() => mock(fresh)) }
    })
    const of = (key: keyof (typeof rounds)[number]): number =>
      lowerQuartile(rounds.map((round) => round[key]))
    return { name, plain: of('plain'), ruled: of('ruled'), first: of('first') }
  })
  printTable(
    'A row of 1,000 from a new schema, on Zod 4',
    ['rule', 'without it', 'with it', 'ratio', 'one mock alone'],
    rows.map(({ name, plain, ruled, first }) => [
      name,
      figure(plain, 'µs'),
      figure(ruled, 'µs'),
      `${(ruled / plain).toFixed(0)}×`,
      figure(first, 'ms'),
    ]),
  )
  return rows.map(({ name, plain, ruled }) => within(`a row with the rule "${name}"`, 20, ruled / plain))
}

async function slowestOfCorpus(): Promise<void> {
  const corpus = [...(await namedCorpusOf(4)), ...(await namedCorpusOf(3))]
  const timed = corpus.map(([name, schema]) => {
    const times = Array.from({ length: 1 + SEEDS }, (_, seed) =>
      millisecondsOf(() => mock(schema, undefined, { seed })),
    )
    const [first = NaN, ...later] = times
    return { name, first, later: later.reduce((a, b) => a + b) / SEEDS }
  })
  timed.sort((a, b) => b.later - a.later)
  const median = (key: 'first' | 'later'): number =>
    timed.map((row) => row[key]).sort((a, b) => a - b)[timed.length >> 1] as number
  printTable(
    `The slowest 1% of ${timed.length} published schemas`,
    ['', 'first mock', `each of the next ${SEEDS}`],
    [
      ...timed.slice(0, Math.ceil(timed.length / 100)),
      { name: 'the median of all', first: median('first'), later: median('later') },
    ].map(({ name, first, later }) => [name, figure(first, 'ms'), figure(later, 'ms')]),
  )
}
