import morphdom from 'morphdom'
import { addressWith, here } from './address'
import { control, fetchOverview, fetchStatus } from './data'
import { element, type Child } from './dom'
import { menu } from './menu'
import type { Status } from './overview'
import { view } from './view'

const POLL_MS = 500

const [aside, notices, main] = ['aside', '#notices', 'main'].map((each) => document.querySelector(each)) as [
  HTMLElement,
  HTMLElement,
  HTMLElement,
]
let status: Status | undefined
let latest = 0
/** The address that `main` shows. */
let shown: URL | undefined
/** Why the last choice in the menu was not carried out. */
let refusal: string | undefined

const alert = (text: string): HTMLElement => element('p', { role: 'alert' }, text)

/** Changes only what differs, so that the focus, the scroll and any typing stay as they are. */
function update(parent: HTMLElement, children: Child[]): void {
  morphdom(parent, element('div', {}, ...children), { childrenOnly: true })
}

/** Shows what the address names: `#/orders?status=paid` or `#/orders/7`. */
async function show(): Promise<void> {
  const [turn, address] = [++latest, here()]
  const overview = await fetchOverview().catch(() => undefined)
  if (!overview) return
  const content = await view(overview, address).catch((error: Error) => [alert(error.message)])
  if (turn !== latest || address.href !== here().href) return
  update(aside, menu(overview, status, address))
  if (address.pathname === shown?.pathname) update(main, content)
  else main.replaceChildren(...content)
  if (address.href !== shown?.href) main.querySelector('.sheet')?.scrollTo({ top: 0 })
  shown = address
}

/** Shows the server's faults, and its data again if that has changed. */
async function follow(): Promise<void> {
  const before = status?.version
  let fault: string | undefined
  try {
    status = await fetchStatus()
    fault = status.fault && `${status.fault}\nThis is the last good version.`
  } catch (error) {
    status = undefined
    fault = (error as Error).message
  }
  update(
    notices,
    [fault, refusal].flatMap((text) => (text ? alert(text) : [])),
  )
  if (status && status.version !== before) await show()
}

async function choose(scenario: string): Promise<void> {
  if (!status?.stateFile || confirm(`This replaces the rows in ${status.stateFile}.`))
    refusal = await control(scenario).then(
      () => undefined,
      (error: Error) => error.message,
    )
  await follow()
  await show()
}

// Elements outlast the views that made them, so they have no handlers of their own.
addEventListener('hashchange', show)
main.addEventListener('input', ({ target }) =>
  location.replace(addressWith({ q: (target as HTMLInputElement).value })),
)
aside.addEventListener('change', ({ target }) => choose((target as HTMLSelectElement).value))
aside.addEventListener('click', ({ target }) => target instanceof HTMLButtonElement && choose(''))

for (;;) {
  if (!document.hidden || !shown) await follow()
  await new Promise((resolve) => setTimeout(resolve, POLL_MS))
}
