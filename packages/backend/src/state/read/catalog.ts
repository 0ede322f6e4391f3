import { wordsOf, type Outline } from '@mocksmith/core/adapter'
import type { Operation } from '../../types/operation'
import type { ContractTableOptions } from '../../types/state'
import { collectionsIn, thingAt, type Collection } from './collections'
import { areAlike, isSameRecord } from './fields'
import { keyOf } from './keys'
import { entry } from './memo'
import { findPeople, isSelf } from './people'
import { Resource } from './resource'
import { isPartOfKey, treeOf, wayBack, type Route, type Step } from './tree'
import { camelCase, noun, phrase } from './words'

export type TablesOption = Readonly<Record<string, ContractTableOptions | undefined>>

/** Up to this many operations, every table is looked at to find a schema. Beyond, only those of a likely name. */
const SMALL_CONTRACT = 80

/** The tables of a contract. Each is worked out when it is first needed, with the others of its noun. */
export class Catalog {
  readonly collectionAt: (step: Step | undefined) => Collection | undefined
  private readonly routes: ReadonlyMap<Operation, Route>
  private readonly stepsByNoun = new Map<string, Step[]>()
  private readonly byNoun = new Map<string, readonly Resource[]>()
  private readonly selves: readonly Step[]
  private signedIn: { readonly people: Resource | undefined } | undefined

  constructor(
    readonly operations: readonly Operation[],
    readonly tables: TablesOption,
  ) {
    const tree = treeOf(operations)
    this.routes = tree.routes
    this.collectionAt = collectionsIn(tree)
    this.selves = tree.steps.filter(isSelf)
    for (const step of tree.steps)
      if (!this.selves.includes(step))
        entry(this.stepsByNoun, noun(thingAt(step)), (): Step[] => []).push(step)
  }

  routeOf(operation: Operation): Route | undefined {
    return this.routes.get(operation)
  }

  /** The table of those who sign in, if the contract says who is signed in. */
  get people(): Resource | undefined {
    return (this.signedIn ??= { people: findPeople(this, this.selves) }).people
  }

  /** The operations that answer with whoever is signed in. */
  get selfSteps(): readonly Step[] {
    return this.selves
  }

  isBeneathSelf({ parent }: Step): boolean {
    return parent !== undefined && this.selves.includes(parent)
  }

  /** This reads every schema, so no request asks for it. */
  all(): Resource[] {
    const found = [...this.stepsByNoun.keys()].flatMap((each) => this.ofNoun(each))
    return [...new Set([...found, ...(this.people ? [this.people] : [])])].filter((each) => !each.source)
  }

  /** The table of this name, in any style. */
  named(name: string): Resource | undefined {
    const endings = wordsOf(name).map((_, i, words) => noun(words.slice(i).join(' ')))
    const isIt = (each: Resource | undefined): boolean =>
      each !== undefined && phrase(each.name) === phrase(name)
    const found = endings.flatMap((each) => this.ofNoun(each)).find(isIt)
    return found && !found.source ? found : isIt(this.people) ? this.people : undefined
  }

  /** The table whose rows a collection shows. */
  resourceAt(step: Step | undefined): Resource | undefined {
    const collection = this.collectionAt(step)
    const own =
      collection && this.ofNoun(noun(collection.thing)).find((each) => each.collections.includes(collection))
    return own?.source ?? own
  }

  /** The table whose row a parameter of a path names. */
  resourceOf(parameter: Step): Resource | undefined {
    return this.collectionAt(parameter.parent)?.parameter && this.resourceAt(parameter.parent)
  }

  /** A table with paths to its rows, whose record is this schema. `hints` are the nouns to try first. */
  sameAs(record: Outline, hints: readonly string[]): Resource | undefined {
    const isIt = (each: Resource): boolean =>
      each.hasItems && each.views.some((view) => isSameRecord(view, record)) && !each.source
    const nouns = [
      ...hints,
      ...wordsOf(record.name ?? '').flatMap((word, i, words) => [words.slice(i).join(' '), word]),
    ]
    const others = this.operations.length <= SMALL_CONTRACT ? [...this.stepsByNoun.keys()] : []
    for (const each of [...nouns.map(noun), ...others]) {
      const found = this.stepsByNoun.get(each)?.some(({ item }) => item)
        ? this.ofNoun(each).find(isIt)
        : undefined
      if (found) return found
    }
    return undefined
  }

  /** As `ofNoun`, but nothing is read where the paths alone say that none is within reach of these parameters. */
  within(parameters: readonly Step[], word: string): readonly Resource[] {
    const isInReach = (step: Step): boolean =>
      sharedParents(step.parameters, parameters) === step.parameters.length
    return this.stepsByNoun.get(word)?.some(isInReach) ? this.ofNoun(word) : []
  }

  /** The tables whose paths have this noun, the least nested first. */
  ofNoun(word: string): readonly Resource[] {
    const steps = this.stepsByNoun.get(word)
    return steps ? entry(this.byNoun, word, () => this.resourcesAmong(steps, word)) : []
  }

  private resourcesAmong(steps: readonly Step[], word: string): Resource[] {
    const rank = ({ list, step, parameter }: Collection): number =>
      (list ? 0 : 1000) + 10 * step.parameters.length + (parameter ? 0 : 5) + wayBack(step).length / 100
    const collections = steps
      .flatMap((step) => this.collectionAt(step) ?? [])
      .sort((a, b) => rank(a) - rank(b))
    const groups: [Collection, ...Collection[]][] = []
    for (const collection of collections) {
      const group = groups.find((each) => this.belongs(collection, each))
      if (group) group.push(collection)
      else groups.push([collection])
    }
    groups.sort(([a], [b]) => a.step.parameters.length - b.step.parameters.length)
    const taken = new Set<string>()
    return groups.map((group) => new Resource(this, this.nameFor(group[0], word, taken), group))
  }

  /** Whether a collection shows the rows of another path of its noun. */
  private belongs(collection: Collection, group: readonly [Collection, ...Collection[]]): boolean {
    const [home] = group
    if (home.isSingle || collection.isSingle || home.step.parameters.includes(collection.step.item as Step))
      return false
    const [own, theirs] = [collection.step.parameters, home.step.parameters]
    const shared = sharedParents(own, theirs)
    if (!collection.list && !collection.create && shared === own.length)
      return !group.some(({ isRead }) => isRead) && areAlike(collection.record, home.record)
    if (!home.list || shared < theirs.length || own.length > shared + 1) return false
    const further = own[shared]
    if (further?.parent === home.step) return isPartOfKey(further) && areAlike(collection.record, home.record)
    // The rows are dealt out among the further parents, so there must be a list that tells them all.
    const parents = further && this.collectionAt(further.parent)
    if (
      further &&
      !(
        parents?.list &&
        parents.parameter &&
        keyOf(parents.record, parents.thing, parents.parameter).source === 'stated'
      )
    )
      return false
    if (!collection.parameter || !home.parameter) return areAlike(collection.record, home.record)
    return further !== undefined && isSameRecord(collection.record, home.record)
  }

  /** The path's word, and as many of the words before it as make it unique: `comments`, `issueComments`. */
  private nameFor({ step, thing }: Collection, word: string, taken: Set<string>): string {
    const before = wayBack(step).filter(
      ({ isParameter, name }) => !isParameter && name !== '' && name !== thing,
    )
    const isFree = (name: string): boolean =>
      !taken.has(phrase(name)) && (noun(name) === word || !this.stepsByNoun.has(noun(name)))
    let name = camelCase(thing)
    while (!isFree(name)) name = camelCase(noun(before.shift()?.name ?? 'other'), name)
    taken.add(phrase(name))
    return name
  }
}

/** How many parameters two paths start with that stand for the same things. */
export function sharedParents(a: readonly Step[], b: readonly Step[]): number {
  const differs = (step: Step, i: number): boolean => !b[i] || noun(thingAt(step)) !== noun(thingAt(b[i]))
  const first = a.findIndex(differs)
  return first < 0 ? a.length : first
}
