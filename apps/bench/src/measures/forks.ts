import { mockApi, type MockApi } from '@mocksmith/backend'
import { notesApi } from '../notes-api'
import { fasterBy, figure, printTable, within, type Goal } from '../report'
import { shopDb } from '../shop'
import { inNewProcess, lowerQuartile } from '../timing'

const ROWS = 1000

/** What a test pays for an API of its own, and whether a server's memory grows with its requests. */
export async function forks(): Promise<Goal[]> {
  const cases: [string, () => MockApi, string][] = [
    ['a db', () => mockApi(shopDb(ROWS)), '/orders?_limit=20'],
    ['a contract', () => notesApi(ROWS), '/notes'],
  ]
  const times: [name: string, fork: number, build: number][] = []
  for (const [name, build, path] of cases)
    times.push([name, await untilAnswer(build().fork, path), await untilAnswer(build, path)])
  const [early, late] = inNewProcess<[number, number]>('api-memory', [], ['--expose-gc'])

  printTable(
    'Forks and memory',
    ['', 'measured', 'against', ''],
    [
      ...times.map(([name, fork, build]) => [
        `a fork of ${name}, 1,000 rows`,
        figure(fork, 'ms'),
        figure(build, 'ms'),
        'a new build',
      ]),
      ['heap after 100,000 requests', figure(late / 1e6, 'MB'), figure(early / 1e6, 'MB'), 'after 10,000'],
    ],
  )
  return [
    ...times.map(([name, fork, build]) => fasterBy(`a fork of ${name} against a build`, 10, fork, build)),
    within('heap, 100,000 requests against 10,000', 1.1, late / early),
  ]
}

/** Milliseconds of CPU to make an API and read one page, since a contract makes its rows only then. */
async function untilAnswer(make: () => MockApi, path: string): Promise<number> {
  const times: number[] = []
  for (let run = 0; run < 40; run++) {
    const start = process.cpuUsage()
    const response = await make().fetch(path)
    if (!response.ok) throw new Error(await response.text())
    await response.text()
    const { user, system } = process.cpuUsage(start)
    times.push((user + system) / 1000)
  }
  return lowerQuartile(times)
}
