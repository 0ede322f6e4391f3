import { LIMITS } from '../base/limits'
import type { Node } from '../schema/node'
import { edgesOf } from './edges'

export interface Member {
  readonly node: Node
  readonly edges: readonly Node[]
  /** `edges`, with each repeat of a bottomless schema replaced by the ancestor that it repeats. */
  readonly targets: Node[]
  /** What the levels of a bottomless schema have in common. */
  readonly likeness: string | undefined
}

/** Nodes that all lead to each other, or a single node that is on no cycle. */
export interface Component {
  readonly members: readonly Member[]
  readonly isCycle: boolean
  readonly bottomless: boolean
}

interface Visit extends Member {
  readonly order: number
  readonly signature: string | undefined
  lowLink: number
  next: number
  loops: boolean
}

/** The signature that every object shares, for a schema whose keys change at each level. */
const ANY_OBJECT = 'object'
/** Look-alikes that repeat more often than this on one path are taken for a recursion. */
export const REPEATS = 24
const MAX_PATH = 50_000

/** What a repeat has learnt from its ancestors, so that it is not followed to the limit again. */
const inherited = new WeakMap<Node, ReadonlySet<string>>()

/**
 * Reports the strongly connected components beneath `root`, children first.
 *
 * A schema that builds a new schema at each level has no cycle to find. It shows as a path on which
 * look-alikes repeat again and again; the walk then starts over, taking them for one node.
 */
export function findCycles(
  root: Node,
  isDone: (node: Node) => boolean,
  report: (component: Component) => void,
): void {
  let recurring = inherited.get(root) ?? new Set<string>()
  for (let more; (more = walk(root, recurring, isDone, report));) recurring = new Set([...recurring, ...more])
}

/** Tarjan's algorithm, without recursion. Gives up with the signatures that recur, if it finds new ones. */
function walk(
  root: Node,
  recurring: ReadonlySet<string>,
  isDone: (node: Node) => boolean,
  report: (component: Component) => void,
): string[] | undefined {
  const visits = new Map<Node, Visit>()
  const path: Visit[] = []
  const open: Visit[] = []
  const onPath = new Map<string | undefined, Visit[]>()

  const enter = (node: Node, signature: string | undefined): number => {
    const edges = edgesOf(node)
    const likeness = signature !== undefined && recurring.has(signature) ? signature : undefined
    const order = visits.size
    const visit = {
      node,
      edges,
      targets: [...edges],
      likeness,
      signature,
      order,
      lowLink: order,
      next: 0,
      loops: false,
    }
    visits.set(node, visit)
    path.push(visit)
    open.push(visit)
    if (signature === undefined) return 0
    if (!onPath.has(signature)) onPath.set(signature, [])
    return (onPath.get(signature) as Visit[]).push(visit)
  }

  enter(root, signatureOf(root, recurring))
  for (let visit = path.at(-1); visit; visit = path.at(-1)) {
    const child = visit.edges[visit.next++]
    if (!child) {
      path.pop()
      onPath.get(visit.signature)?.pop()
      const parent = path.at(-1)
      if (parent) parent.lowLink = Math.min(parent.lowLink, visit.lowLink)
      if (visit.lowLink < visit.order) continue
      const members = open.splice(open.lastIndexOf(visit)).reverse()
      const bottomless = members.some((member) => member.likeness !== undefined)
      report({ members, isCycle: members.length > 1 || visit.loops, bottomless })
    } else if (isDone(child)) {
      continue
    } else if (child.kind !== 'lazy' && child.kind !== 'object' && child.children().length === 0) {
      report({
        members: [{ node: child, edges: [], targets: [], likeness: undefined }],
        isCycle: false,
        bottomless: false,
      })
    } else {
      const signature = signatureOf(child, recurring)
      const repeats = signature !== undefined && recurring.has(signature)
      const earlier = visits.get(child) ?? (repeats ? onPath.get(signature)?.at(-1) : undefined)
      if (earlier) {
        if (earlier.node !== child) inherited.set(child, recurring)
        visit.targets[visit.next - 1] = earlier.node
        visit.lowLink = Math.min(visit.lowLink, earlier.order)
        visit.loops = true
      } else if (isBottomless(enter(child, signature), path)) {
        return [...onPath].flatMap(([seen, { length }]) =>
          seen !== undefined && length > REPEATS / 2 ? [seen] : [],
        )
      } else if (path.length > MAX_PATH && !recurring.has(ANY_OBJECT)) {
        return [ANY_OBJECT]
      }
    }
  }
  return undefined
}

/** Where each level may be left out, a few repeats settle it: to be wrong would only make a mock shallower. */
function isBottomless(repeats: number, path: readonly Visit[]): boolean {
  if (repeats <= REPEATS) return false
  const { signature } = path.at(-1) as Visit
  const level = path.slice(path.slice(0, -1).findLastIndex((visit) => visit.signature === signature))
  const mayEnd = ({ node }: Visit): boolean =>
    node.kind === 'optional' || node.kind === 'nullable' || ('size' in node && node.size.min === 0)
  return repeats > LIMITS.nesting + 1 || level.some(mayEnd)
}

/** Only a lazy schema or an object's getter can put off building the next level. */
function signatureOf(node: Node, recurring: ReadonlySet<string>): string | undefined {
  if (node.kind === 'lazy') return `lazy ${node.source}`
  if (node.kind !== 'object' || node.origin) return undefined
  return recurring.has(ANY_OBJECT) ? ANY_OBJECT : `object ${node.keys.map(String).join()}`
}
