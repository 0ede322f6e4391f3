import { defineContract, mockApi } from '../../src'

/** An api, with a function for each method that gives `{ status, headers, body }`. */
export function served(contract, options?) {
  return clientOf(mockApi('operations' in contract ? contract : defineContract(contract), options))
}

export function clientOf(api) {
  const send = (method) => async (path, body?, headers?) => {
    const response = await api.fetch(path, {
      method,
      headers: { authorization: 'Bearer any', 'content-type': 'application/json', ...headers },
      body: body === undefined ? undefined : JSON.stringify(body),
    })
    const text = await response.text()
    return { status: response.status, headers: response.headers, body: text ? JSON.parse(text) : undefined }
  }
  const get = send('GET')
  return {
    ...{ api, db: api.db, get, post: send('POST'), put: send('PUT'), patch: send('PATCH') },
    remove: send('DELETE'),
    /** The body of a `GET`. */
    read: async (path) => (await get(path)).body,
  }
}

/** Every page of a list. `next` gives the path of the page after an answer, or nothing at the end. */
export async function pagesOf({ get }, first, next) {
  const pages = []
  for (let path = first; path; path = next(pages.at(-1))) {
    if (pages.length > 50) throw new Error(`The pages of ${first} have no end`)
    pages.push(await get(path))
  }
  return pages
}

export const linkIn = ({ headers }, rel = 'next') =>
  new RegExp(`<([^>]+)>; rel="${rel}"`).exec(headers.get('link') ?? '')?.[1]

export const pluck = (rows, field) => rows.map((row) => row[field])
