import { describeDb, type MockApi } from '@mocksmith/backend'
import type { Sources } from '../io/sources'
import type { Adjustments } from '../project/adjustments'
import { loadApi } from '../project/subject'
import { browserOf, isPageRequest } from './browser'
import { problem, type Handler } from './responses'

/** The API as the user's files stood at one moment. */
export interface Edition {
  readonly api: MockApi
  readonly handle: Handler
}

export async function loadEdition(
  file: string,
  sources: Sources,
  adjustments: Adjustments,
): Promise<Edition> {
  const api = await loadApi(file, adjustments, sources)
  const browse = browserOf(api, file)
  const handle: Handler = async (request) => {
    if (isPageRequest(request)) return browse(request)
    return (await api.handle(request)) ?? notFound(api, request)
  }
  return { api, handle }
}

function notFound({ base, db }: MockApi, { method, url }: Request): Response {
  const lists = describeDb(db).map(({ name }) => `${base}/${name}`)
  return problem(
    404,
    `There is no route ${method} ${new URL(url).pathname}. The tables are at ${lists.sort().join(', ')}.`,
  )
}
