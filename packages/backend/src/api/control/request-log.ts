import type { LoggedRequest } from '../../types/api'
import type { Arrival } from '../call'
import { bodyOf } from '../request/body'
import type { Payload } from '../request/payload'
import { queryTexts } from '../request/search'

const MAX_REQUESTS = 1000
const MAX_BYTES = 10 * 1024 * 1024

/** A request as it came, which no handler can have changed. */
interface Note {
  readonly method: string
  readonly path: string
  readonly url: URL
  readonly payload: Payload
  readonly status: number
  read?: LoggedRequest
}

/** The latest requests. The oldest go once there are too many, or their bodies are too large in all. */
export class RequestLog {
  private notes: Note[] = []
  private bytes = 0

  add({ request: { method }, url, payload }: Arrival, path: string, status: number): void {
    this.notes.push({ method, path, url, payload, status })
    this.bytes += payload.bytes.length
    while (this.notes.length > MAX_REQUESTS || this.bytes > MAX_BYTES)
      this.bytes -= (this.notes.shift() as Note).payload.bytes.length
  }

  /** The oldest first. */
  all(): LoggedRequest[] {
    return this.notes.map((note) => {
      const { method, path, url, payload, status } = note
      return (note.read ??= { method, path, query: queryTexts(url), body: sentIn(payload), status })
    })
  }

  clear(): void {
    this.notes = []
    this.bytes = 0
  }
}

function sentIn(payload: Payload): unknown {
  try {
    return bodyOf(payload)
  } catch {
    return payload.error ? undefined : new TextDecoder().decode(payload.bytes)
  }
}
