import { WorkSchema, type Work } from './work'

/** A fragment is never sent to the server. The number is the version of the format. */
const PREFIX = '#share1='

/** A link to this page that holds `work`, as base64 of its JSON. */
export function linkTo(work: Work): string {
  const bytes = new TextEncoder().encode(JSON.stringify(work))
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  // Chat apps end a link before a closing `=`.
  return new URL(PREFIX + base64.replace(/=+$/, ''), location.href).href
}

/** The work in the page's address, if it has any. */
export function workInLink(): Work | 'broken' | undefined {
  if (!location.hash.startsWith(PREFIX)) return undefined
  try {
    const bytes = Uint8Array.from(atob(location.hash.slice(PREFIX.length)), (char) => char.charCodeAt(0))
    return WorkSchema.parse(JSON.parse(new TextDecoder().decode(bytes)))
  } catch {
    return 'broken'
  }
}

export function forgetLink(): void {
  if (location.hash.startsWith(PREFIX)) history.replaceState(null, '', location.pathname + location.search)
}
