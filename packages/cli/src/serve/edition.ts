import { randomUUID } from 'node:crypto'
import { describeDb, type MockApi } from '@mocksmith/backend'
import { suggest } from '@mocksmith/core/adapter'
import { UsageError } from '../io/failure'
import { browserOf } from './browser'
import { control, isControl, Refusal, type Controlled } from './control'
import { isOwnRequest } from './own-paths'
import type { Status } from './page/overview'
import { problem } from './responses'
import { Sessions } from './sessions'

/** What outlasts an edition, and bears on its answers. */
export interface Surroundings extends Pick<Status, 'fault' | 'stateFile'> {
  /** The rows of the user's own `db.json`, to which a reset returns. */
  readonly ownRows: object | undefined
}

/** The API as the user's files stood at one moment, with its sessions, its controls and its page. */
export class Edition {
  /** The scenario that was applied last, outside any session. */
  scenario: string | undefined
  /** The db's revision when it last held only rows that can be made again. */
  #generated: number
  readonly #sessions: Sessions
  readonly #browse: ReturnType<typeof browserOf>
  readonly #id = randomUUID()

  constructor(
    readonly api: MockApi,
    file: string,
  ) {
    this.#generated = api.db.$revision
    this.#sessions = new Sessions(api)
    this.#browse = browserOf(api, file)
  }

  /** Whether a new edition is free to replace the rows. */
  get isGenerated(): boolean {
    return this.api.db.$revision === this.#generated
  }

  async start(scenario: string | undefined): Promise<void> {
    if (scenario === undefined) return
    const { scenarios } = this.api
    if (scenarios.includes(scenario)) return this.#controlled(this.api).scenario(scenario)
    const advice =
      scenarios.length > 0
        ? suggest(scenario, [...scenarios], 'scenarios')
        : 'Export an api that has it: mockApi(contract, { scenarios }).'
    throw new UsageError(`There is no scenario "${scenario}". ${advice}`)
  }

  async handle(request: Request, { ownRows, ...status }: Surroundings): Promise<Response> {
    const api = this.#sessions.apiFor(request)
    if (!isOwnRequest(request, api)) return (await api.handle(request)) ?? notFound(api, request)
    if (isControl(request)) return control(request, this.#controlled(api, ownRows))
    const { scenario } = this
    return this.#browse(request, {
      ...status,
      scenario,
      version: `${this.#id} ${this.api.db.$revision} ${scenario}`,
    })
  }

  #controlled(api: MockApi, ownRows?: object): Controlled {
    const isMain = api === this.api
    const settle = (scenario: string | undefined): void => {
      if (!isMain) return
      this.scenario = scenario
      if (!ownRows) this.#generated = api.db.$revision
    }
    return {
      fail: api.fail,
      delay: api.delay,
      reset: () => {
        api.reset()
        if (ownRows) api.db.$restore(ownRows)
        settle(undefined)
      },
      scenario: async (name) => {
        if (isMain && ownRows)
          throw new Refusal(
            'A scenario would replace the rows of your db.json. Apply it in a session instead.',
          )
        await api.scenario(name)
        settle(name)
      },
    }
  }
}

function notFound({ base, db, contract, routes }: MockApi, { method, url }: Request): Response {
  const route = `${method} ${new URL(url).pathname}`
  const lists = (): string[] => describeDb(db).map(({ name }) => `${base}/${name}`)
  const advice = contract
    ? suggest(
        route.slice(0, 200),
        routes.map((each) => each.replace(' ', ` ${base}`)),
        'routes',
      )
    : `The tables are at ${lists().sort().join(', ')}.`
  return problem(404, `There is no route ${route}. ${advice}`)
}
