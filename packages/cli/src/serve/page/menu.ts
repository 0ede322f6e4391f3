import { OPERATIONS, sectionOf } from './address'
import { listPath } from './data'
import { element, figure, muted, type Child } from './dom'
import type { Overview, Status } from './overview'

/** The side of the page: the scenarios, the operations and the tables. */
export function menu(overview: Overview, status: Status | undefined, address: URL): Child[] {
  const { file, operations, scenarios, tables } = overview
  const current = sectionOf(overview, address)
  const item = (section: string, href: string, label: string, count: number | undefined): HTMLElement =>
    element(
      'a',
      { href, ariaCurrent: section === current ? 'page' : null },
      element('span', {}, label),
      ...(count === undefined ? [] : [' ', muted(figure(count))]),
    )
  const options = ['', ...scenarios].map((value) =>
    element('option', { value, defaultSelected: value === (status?.scenario ?? '') }, value || 'No scenario'),
  )
  return [
    element('strong', {}, 'Mocksmith'),
    element('code', { className: 'muted' }, file),
    element(
      'div',
      { className: 'controls' },
      scenarios.length > 0 ? element('select', { ariaLabel: 'Scenario' }, ...options) : '',
      element('button', { title: 'Undo all writes, failures and delays' }, 'Reset'),
    ),
    item(OPERATIONS, `#/${OPERATIONS}`, 'Operations', operations),
    element(
      'nav',
      { ariaLabel: 'Tables' },
      ...tables.map(({ name, count }) => item(name, `#${listPath(name)}`, name, count)),
    ),
  ]
}
