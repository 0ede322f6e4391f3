import { memoized, outlineOf, type Outline } from '@mocksmith/core/adapter'
import { oneOf } from '../../layout/names'
import type { Operation } from '../../types/operation'
import { returnedBy, takenBy } from './bodies'
import { listIn, recordIn, roomIn, viewIn } from './envelopes'
import { fieldNamed, hasFields, isSameRecord } from './fields'
import type { KeyParameter } from './keys'
import { pagingOf, pagingParameters } from './paging'
import { parametersOf } from './parameters'
import { isPartOfKey, operationAt, operationBeneath, wayBack, type Step, type Tree } from './tree'
import { isPlural, phrase } from './words'

/** A path that stands for rows: `/things`, with or without `/things/{x}`, or `/settings`, which has only one. */
export interface Collection {
  readonly step: Step
  /** The path's word for its rows. */
  readonly thing: string
  readonly isSingle: boolean
  readonly list: Operation | undefined
  readonly create: Operation | undefined
  /** The parameter that names one row, if any path has one. */
  readonly parameter: KeyParameter | undefined
  /** The fullest view of a row, and the one that its list has. */
  readonly record: Outline
  readonly listed: Outline | undefined
  /** Whether `record` is what an operation that reads one row gives. */
  readonly isRead: boolean
}

const isVersion = (name: string): boolean => /^(v?\d|(api|rest)$)/i.test(name)
export const isListVerb = oneOf('search list all getall query find filter')

/** The nearest word of a path that is no verb. Where there is none but a version, a parameter's name must do. */
export function thingAt(step: Step): string {
  const words = wayBack(step).filter(
    ({ isParameter, name }) => !isParameter && name !== '' && !isVersion(name),
  )
  const word = words.find(({ name }) => !isListVerb(phrase(name))) ?? words[0]
  return word?.name ?? step.item?.name ?? 'root'
}

/** Works out what each step stands for, when it is first asked. */
export function collectionsIn({ routes }: Tree): (step: Step | undefined) => Collection | undefined {
  const parameterAt = (item: Step): KeyParameter => {
    const operation = operationBeneath(item)
    const name = routes.get(operation)?.names[item.parameters.length - 1] as string
    const outline = operation.params && outlineOf(operation.params).fields.get(name)
    return { name, outline, isRead: operationAt(item, 'GET') !== undefined }
  }

  const collectionAt = memoized((step: Step): Collection | undefined => {
    const { item, isParameter } = step
    if (step.operations.length === 0 && !item?.operations.length) return undefined
    const thing = thingAt(step)
    const [list, isItemList] = [listAt(step, thing), item && listAt(item, thing)]
    // A parameter's own step is an item of the collection above it, unless it gives a list or leads to another.
    if (isParameter && !list && !item?.operations.length) return undefined
    const parameter = item && !isItemList && !isPartOfKey(item) ? parameterAt(item) : undefined
    const [read, update] = isItemList
      ? []
      : [operationAt(item, 'GET'), operationAt(item, 'PUT', 'PATCH', 'POST')]
    const create =
      list?.operation.method === 'POST' || (isParameter && !list) ? undefined : operationAt(step, 'POST')
    const recordOf = (body: Outline | undefined): Outline | undefined =>
      recordIn(body, thing, parameter?.name)?.outline
    const detail = recordOf(returnedBy(read))

    // A `POST` to a path that ends in a parameter is as often a command as an update.
    const hasRows = list || detail || (create && item) || (update && update.method !== 'POST')
    if (!hasRows) return isParameter ? undefined : singleAt(step, thing)
    const listed =
      list && ((hasFields(detail) && viewIn(list.item, detail)?.outline) || itemRecordOf(list.item, thing))
    const written = (): (Outline | undefined)[] =>
      [returnedBy(create), returnedBy(update), takenBy(create), takenBy(update)].map(recordOf)
    const shown = listedBranchOf(detail, listed) ?? detail
    const views = [shown, listed, ...(isSound(shown) || isSound(listed) ? [] : written())]
    const record = views.find(isSound) ?? views.find(hasFields) ?? views.find((view) => view !== undefined)
    const isRead = record === shown
    return (
      record && {
        step,
        thing,
        isSingle: false,
        list: list?.operation,
        create,
        parameter,
        record,
        listed,
        isRead,
      }
    )
  })
  return (step) => step && collectionAt(step)
}

/** A detail may also be the stub of a row that is gone, and no listed row is that. */
function listedBranchOf(detail: Outline | undefined, listed: Outline | undefined): Outline | undefined {
  const isNarrower = detail && listed?.branches.length === 1 && detail.branches.length > 1
  return isNarrower ? detail.branches.find((branch) => isSameRecord(branch, listed)) : undefined
}

/** Closed parts of an `allOf` forbid each other's fields, and rows are better drawn from another view. */
function isSound(view: Outline | undefined): boolean {
  return hasFields(view) && [...view.fields.values()].some(({ types }) => types.size > 0)
}

/** A listed item may wrap its record, as an edge does a node. One that has more to say is a record of its own. */
function itemRecordOf(item: Outline, thing: string): Outline {
  return item.fields.size <= 2 ? (recordIn(item, thing)?.outline ?? item) : item
}

const listAt = (step: Step, thing: string): { operation: Operation; item: Outline } | undefined => {
  const operation =
    operationAt(step, 'GET') ?? (isListVerb(phrase(step.name)) ? operationAt(step, 'POST') : undefined)
  const body = returnedBy(operation)
  if (!operation || !body) return undefined
  const isPaged = pagingParameters(pagingOf(operation)).length > 0
  // An item's own fields may hold lists, so only a bare list, or one that is paged, makes it a collection.
  if (step.isParameter && !body.types.has('array') && !isPaged) return undefined
  const isSure =
    !step.isParameter &&
    (isPaged || (step.item !== undefined && (isPlural(thing) || !operationAt(step, 'PUT', 'PATCH'))))
  const item = listIn(body, thing, isSure)?.outline.item
  return item && { operation, item }
}

function singleAt(step: Step, thing: string): Collection | undefined {
  const read = operationAt(step, 'GET')
  const write = operationAt(step, 'PUT', 'PATCH', 'POST')
  const shown = write || step.words.size > 0 ? recordIn(returnedBy(read), thing)?.outline : undefined
  // Beside a `GET`, a `POST` may be the same question, or a command.
  const isWrite =
    write?.method !== 'POST' ||
    (shown &&
      roomIn(takenBy(write), shown) &&
      !parametersOf(read as Operation).some(({ outline }) => !outline.optional))
  // A cart is written to by `POST /cart/items`.
  const isListOfIt = (child: Step): boolean =>
    operationAt(child, 'POST') !== undefined &&
    shown !== undefined &&
    hasFields(shown.fields.get(fieldNamed(shown, child.name) ?? '')?.item)
  const record = (write && isWrite) || [...step.words.values()].some(isListOfIt) ? shown : undefined
  return (
    record && {
      step,
      thing,
      isSingle: true,
      list: undefined,
      create: undefined,
      parameter: undefined,
      record,
      listed: undefined,
      isRead: true,
    }
  )
}
