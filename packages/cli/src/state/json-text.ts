import { getOwn, isEqual, isPlain } from '@mocksmith/core/adapter'
import type { Node } from 'jsonc-parser'

/** One item of an array or one member of an object, in a container that is being written anew. */
export interface Part {
  /** Its place in the old container, if it had one. */
  readonly at?: number | undefined
  /** Its text, given the line break and indent that it has before it. That is empty in a one-line container. */
  readonly text: (lineStart: string) => string
}

/** The text of a JSON file, from which a changed text is made. Whatever has not changed is copied as it stands. */
export class JsonText {
  readonly #newline: string
  readonly #indent: string

  constructor(private readonly source: string) {
    this.#newline = source.includes('\r\n') ? '\r\n' : '\n'
    this.#indent = /\n([ \t]+)/.exec(source)?.[1] ?? (/^\s*\{\s*\}\s*$/.test(source) ? '  ' : '')
  }

  of({ offset, length }: Node): string {
    return this.source.slice(offset, offset + length)
  }

  /** The text for `after`, where `node` was read as `before`. That need not be what `node` says. */
  changed(node: Node, before: unknown, after: unknown, lineStart: string): string {
    if (isEqual(before, after)) return this.of(node)
    if (node.type === 'object' && isPlain(before) && isPlain(after)) return this.object(node, before, after)
    if (node.type !== 'array' || !Array.isArray(before) || !Array.isArray(after))
      return this.fresh(after, lineStart)
    const items = node.children ?? []
    const parts = after.map((item: unknown, i): Part => {
      const moved = before.length === after.length ? -1 : before.findIndex((old) => isEqual(old, item))
      const at = moved >= 0 ? moved : before.length === after.length ? i : items.length
      const old = items[at]
      return old
        ? { at, text: (start) => this.changed(old, before[at], item, start) }
        : { text: (start) => this.fresh(item, start) }
    })
    return this.container(node, parts)
  }

  /** An object with its changes, and with each member of `after` that its text lacks. */
  object(node: Node, before: object, after: object): string {
    const members = membersOf(node)
    const kept = members.flatMap(([name, value], at): Part[] => {
      const [old, now] = [getOwn(before, name), getOwn(after, name)]
      if (old !== undefined && now === undefined) return []
      return [this.member(node, at, (start) => this.changed(value, old, now, start))]
    })
    const added = Object.entries(after).filter(([name]) => !members.some(([each]) => each === name))
    return this.container(node, [...kept, ...added.map(([name, value]) => this.newMember(name, value))])
  }

  /** A member of `object` that keeps its name, and gets another value. */
  member(object: Node, at: number, value: Part['text']): Part {
    const [name, old] = object.children?.[at]?.children as [Node, Node]
    return { at, text: (start) => this.source.slice(name.offset, old.offset) + value(start) }
  }

  newMember(name: string, value: unknown): Part {
    return { text: (start) => `${JSON.stringify(name)}:${this.#indent && ' '}${this.fresh(value, start)}` }
  }

  fresh(value: unknown, lineStart: string): string {
    return JSON.stringify(value, null, lineStart && this.#indent).replaceAll('\n', lineStart)
  }

  /** The array or object with these parts in it, laid out as it was. */
  container(node: Node, parts: readonly Part[]): string {
    const [open, close] = node.type === 'array' ? '[]' : '{}'
    const children = node.children ?? []
    if (parts.length === 0) return children.length === 0 ? this.of(node) : `${open}${close}`
    const ends = [node.offset + 1, ...children.map(({ offset, length }) => offset + length)]
    const gapBefore = (at: number): string =>
      this.source.slice(ends[at], children[at]?.offset ?? node.offset + node.length - 1)
    const outer = children.length === 0 && this.#indent ? this.#lineStartOf(node) : ''
    const [first, last] =
      children.length === 0 ? [outer && outer + this.#indent, outer] : [0, children.length].map(gapBefore)
    const usual = children.length > 1 ? gapBefore(children.length - 1) : `,${first}`
    const texts = parts.map(({ at, text }, i) => {
      const gap = i === 0 ? (first as string) : at ? gapBefore(at) : usual
      return gap + text(/\r?\n[ \t]*$/.exec(gap)?.[0] ?? '')
    })
    return `${open}${texts.join('')}${last}${close}`
  }

  #lineStartOf({ offset }: Node): string {
    const line = this.source.slice(this.source.lastIndexOf('\n', offset) + 1, offset)
    return this.#newline + (/^[ \t]*/.exec(line)?.[0] ?? '')
  }
}

export function membersOf(object: Node): [name: string, value: Node][] {
  return (object.children ?? []).map(({ children = [] }) => [
    children[0]?.value as string,
    children[1] as Node,
  ])
}
