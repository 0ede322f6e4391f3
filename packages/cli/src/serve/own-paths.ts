import { findOperation, type MockApi } from '@mocksmith/backend'
import { PAGE_PATH } from './page/overview'
import { isRead } from './responses'

/** Whether a request is for the page or a control. A contract's own `GET /` gives way only to a browser's visit. */
export function isOwnRequest(request: Request, api: MockApi): boolean {
  const path = pathOf(request)
  if (path !== '/') return path.startsWith(`${PAGE_PATH}/`)
  if (!isRead(request)) return false
  const isVisit = request.headers.get('accept')?.includes('text/html')
  return isVisit || !api.contract || !findOperation(api, 'GET', '/')
}

/** Whether the page was asking, which it does all the time. */
export function isPageRequest(request: Request, { headers }: Response): boolean {
  const path = pathOf(request)
  const isPage = path === '/' && headers.has('content-security-policy')
  return isRead(request) && (isPage || path.startsWith(`${PAGE_PATH}/`))
}

function pathOf({ url }: Request): string {
  return new URL(url).pathname
}
