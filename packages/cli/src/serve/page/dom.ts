export type Child = Node | string

/** Makes an element. A string child becomes a text node, so nothing in a row is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties)
  made.append(...children)
  return made
}

export const link = (href: string, ...children: Child[]): HTMLElement => element('a', { href }, ...children)

export const muted = (text: string): HTMLElement => element('span', { className: 'muted' }, text)

export const figure = (count: number): string => count.toLocaleString('en-US')

export function searchBox(subject: string, text: string): HTMLElement {
  return element('input', {
    type: 'search',
    defaultValue: text,
    placeholder: 'Search',
    ariaLabel: `Search ${subject}`,
  })
}

/** A table that scrolls by itself, also by the keyboard. */
export function sheet(headings: Child[], rows: Child[]): HTMLElement {
  const head = element('thead', {}, element('tr', {}, ...headings))
  return element(
    'div',
    { className: 'sheet', tabIndex: 0 },
    element('table', {}, head, element('tbody', {}, ...rows)),
  )
}
