import { fillPath, templateOf, type Operation } from '@mocksmith/backend'
import { showStatus } from '../../io/terminal'
import { isSuccess, jsonIn, type Answer } from '../findings'
import { NoAnswer, type Get } from './client'
import type { Address, Keys } from './keys'
import type { Outcome } from './outcome'
import { queryFor, requiredQueryOf } from './query'

export interface Crawl {
  /** Takes a path below the base. */
  readonly get: Get
  readonly keys: Keys
  readonly outcome: Outcome
  readonly concurrency: number
}

/** How many rows of a list are asked for one by one. */
const SAMPLES = 3

/** Asks for every `GET` that can be reached. Lists come first, since they give the keys for the rest. */
export async function crawl(run: Crawl): Promise<void> {
  const { outcome, keys } = run
  let waiting = outcome.operations.filter(({ method }) => method === 'GET')
  for (const operation of outcome.operations)
    if (!waiting.includes(operation)) outcome.missed(operation, 'only GET is sent')
  const total = waiting.length
  let done = 0
  while (waiting.length > 0) {
    const reachable = waiting.filter((operation) => Array.isArray(keys.addressesOf(operation)))
    const fewest = Math.min(...reachable.map(needsOf))
    const round = reachable.filter((operation) => needsOf(operation) === fewest)
    if (round.length === 0) break
    const visits = round.map((operation) => visitsOf(operation, keys))
    const answers = await atMost(run.concurrency, visits, async (each) => {
      const bodies = await inTurn(each, run)
      showStatus(`Checked ${++done} of ${total} operations`)
      return bodies
    })
    // In the contract's order, so that the same keys are chosen whichever answer came first.
    for (const [{ operation, address }, json] of answers.flat()) keys.note(operation, address, json)
    waiting = waiting.filter((operation) => !round.includes(operation))
  }
  showStatus('')
  for (const operation of waiting) {
    const name = String(keys.addressesOf(operation))
    outcome.missed(operation, `no list gave a value for "${name}". Give one with --param ${name}=…`)
  }
}

interface Visit {
  readonly operation: Operation
  readonly address: Address
  readonly query: Readonly<Record<string, string>>
}

/** A required query counts for less than a parameter of the path, since a value for it can be made up. */
function needsOf(operation: Operation): number {
  return templateOf(operation.path).names.length + (requiredQueryOf(operation).length > 0 ? 0.5 : 0)
}

function visitsOf(operation: Operation, keys: Keys): Visit[] {
  const query = queryFor(operation, keys)
  const addresses = keys.addressesOf(operation) as Address[]
  return addresses.slice(0, SAMPLES).map((address) => ({ operation, address, query }))
}

async function inTurn(visits: readonly Visit[], { get, outcome }: Crawl): Promise<[Visit, unknown][]> {
  const bodies: [Visit, unknown][] = []
  for (const visit of visits) {
    const { operation, address, query } = visit
    const template = templateOf(operation.path)
    const values = Object.fromEntries(template.names.map((name, i) => [name, address.values[i]]))
    try {
      const answer = await get(fillPath(template, values) + (/.\/$/.test(operation.path) ? '/' : ''), query)
      judge(visit, answer, outcome)
      if (isSuccess(answer.status)) bodies.push([visit, jsonIn(answer.body ?? '')])
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error
      outcome.failed(operation, error.message)
      break
    }
  }
  return bodies
}

/** An answer that says more of the request or of the server's health than of the contract is no drift. */
function judge({ operation, address, query }: Visit, answer: Answer, outcome: Outcome): void {
  const { status } = answer
  const guessed = [...(address.isGuess ? templateOf(operation.path).names : []), ...Object.keys(query)]
  if (status === 401)
    outcome.failed(operation, "it answered 401. Give credentials, as in -H 'Authorization: Bearer …'")
  else if (status === 429) outcome.failed(operation, 'it answered 429. Lower --concurrency')
  else if (status >= 500) outcome.failed(operation, `it answered ${status}`)
  else if (status === 403) outcome.missed(operation, 'it answered 403, so these credentials may not read it')
  else if (status >= 400 && guessed.length > 0)
    outcome.missed(
      operation,
      `it answered ${status} to the value tried for ${guessed.join(', ')}. Give one with --param`,
    )
  else {
    if (status >= 300 && status < 400)
      outcome.missed(operation, 'it redirects to another origin, which is not followed')
    outcome.answered(operation, answer)
  }
}

/** The results in order, with no more than `limit` tasks under way. */
async function atMost<Item, Result>(
  limit: number,
  items: readonly Item[],
  task: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  const queue = items.entries()
  const work = async (): Promise<void> => {
    for (const [i, item] of queue) results[i] = await task(item)
  }
  await Promise.all(Array.from({ length: limit }, work))
  return results
}
