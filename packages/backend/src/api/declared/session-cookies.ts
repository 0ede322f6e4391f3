import type { DeclaredResponse, Operation } from '../../types/operation'
import { isHeaderName } from '../request/parameters'

/** Gives a client that signs in the cookies that a contract's secured operations ask for. */
export class SessionCookies {
  private asked: readonly string[] | undefined

  constructor(private readonly operations: readonly Operation[]) {}

  /** Sets them for a sign-in, or where `Set-Cookie` is declared, and ends them for a sign-out. */
  set(response: Response, does: string | undefined, declared: DeclaredResponse | undefined): void {
    const isDeclared = Object.keys(declared?.headers ?? {}).some((name) => /^set-cookie$/i.test(name))
    if (!isDeclared && !does?.startsWith('sign-')) return
    const names = (this.asked ??= cookiesAskedBy(this.operations))
    const { document } = globalThis as { document?: Document }
    for (const name of isDeclared && names.length === 0 ? ['session'] : names) {
      const secure = /^__(secure|host)-/i.test(name) ? '; Secure' : ''
      const cookie = `${name}=${does === 'sign-out' ? '; Max-Age=0' : 'signed-in'}; Path=/${secure}`
      response.headers.append('Set-Cookie', cookie)
      // A browser drops that header from a response that a script has made.
      if (document) document.cookie = cookie
    }
  }
}

function cookiesAskedBy(operations: readonly Operation[]): string[] {
  const credentials = operations.flatMap(({ security = [] }) => security.flat())
  return [
    ...new Set(credentials.flatMap(({ in: place, name }) => (place === 'cookies' ? [name] : []))),
  ].filter(isHeaderName)
}
