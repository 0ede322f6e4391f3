import { readFileSync, realpathSync } from 'node:fs'
import { dirname, extname, resolve, sep } from 'node:path'
import { mediaTypeOf } from './http'
import { reasonOf } from './failure'
import { readText } from './read-text'
import { shortPath } from './terminal'

/** A request that was answered. Its headers and cookies are left behind, since they hold credentials. */
export interface Exchange {
  /** In upper case. */
  readonly method: string
  /** With no user name or password. Its query may still hold a token. */
  readonly url: URL
  readonly status: number
  /** In lower case and without parameters, as in `application/json`. Empty if none was recorded. */
  readonly mediaType: string
  /** The answer as text. `undefined` if it was not recorded, which is not the same as an empty one. */
  readonly body: string | undefined
}

interface Content {
  readonly mimeType?: unknown
  readonly text?: unknown
  readonly encoding?: unknown
  /** Playwright's: a file beside the HAR file. */
  readonly _file?: unknown
}

interface Entry {
  readonly request?: { readonly method?: unknown; readonly url?: unknown }
  readonly response?: { readonly status?: unknown; readonly headers?: unknown; readonly content?: Content }
}

/** The exchanges of a HAR file, as Chromium and Playwright write it. */
export function readHar(path: string): Exchange[] {
  const refuse = (reason: string): Error => new Error(`Cannot read ${shortPath(path)}: ${reason}.`)
  if (extname(path).toLowerCase() === '.zip') throw refuse('unzip it, and name the .har file inside')
  let document: unknown
  try {
    document = JSON.parse(readText(path))
  } catch (error) {
    // The parser's message quotes the file, which may hold a credential.
    throw refuse(error instanceof SyntaxError ? 'it is not JSON, or was cut short' : reasonOf(error))
  }
  if (!isHar(document)) throw refuse('it has no log.entries, so it is not a HAR file')
  return exchangesIn(document, path)
}

export interface Har {
  readonly log: { readonly entries: readonly (Entry | null)[] }
}

export function isHar(document: unknown): document is Har {
  const entries = (document as Partial<Har> | null)?.log?.entries
  return Array.isArray(entries) && entries.every((entry) => entry === null || Object(entry).request)
}

/** Leaves out requests that failed or were cancelled, and those that are not HTTP. */
export function exchangesIn({ log }: Har, path: string): Exchange[] {
  return log.entries.flatMap((entry) => {
    const { method, url: address } = entry?.request ?? {}
    const { status, headers, content } = entry?.response ?? {}
    if (typeof method !== 'string' || typeof address !== 'string' || !URL.canParse(address)) return []
    const url = Object.assign(new URL(address), { username: '', password: '' })
    if (!/^https?:$/.test(url.protocol) || typeof status !== 'number' || status < 200) return []
    const contentType = contentTypeOf(headers, content)
    const mediaType = mediaTypeOf(contentType)
    const body = bodyOf(content ?? {}, contentType, dirname(path))
    return { method: method.toUpperCase(), url, status, mediaType, body }
  })
}

function contentTypeOf(headers: unknown, content: Content | undefined): string {
  const header = Array.isArray(headers)
    ? headers.find((each) => /^content-type$/i.test(each?.name))
    : undefined
  const stated = [header?.value, content?.mimeType].find(
    (type) => typeof type === 'string' && type.includes('/'),
  )
  return stated ?? ''
}

function bodyOf(
  { text, encoding, _file: file }: Content,
  contentType: string,
  folder: string,
): string | undefined {
  if (typeof text === 'string' && encoding !== 'base64') return text.replace(/^\uFEFF/, '')
  if (typeof text === 'string') return decode(Buffer.from(text, 'base64'), contentType)
  const bytes = typeof file === 'string' ? attachment(folder, file) : undefined
  return bytes && decode(bytes, contentType)
}

/** A HAR file may be someone else's, so it gets no file from outside its own folder. */
function attachment(folder: string, file: string): Buffer | undefined {
  try {
    const path = realpathSync(resolve(folder, file))
    return path.startsWith(realpathSync(folder).replace(/[\\/]?$/, sep)) ? readFileSync(path) : undefined
  } catch {
    return undefined
  }
}

function decode(bytes: Buffer, contentType: string): string {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(contentType)?.[1]).decode(bytes)
  } catch {
    return new TextDecoder().decode(bytes)
  }
}
