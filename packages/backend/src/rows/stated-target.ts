import { isPlain } from '@mocksmith/core/adapter'
import { refusal } from '../errors'
import type { Spot } from '../layout/spots'
import type { Row } from '../store/table'
import { isEmpty } from '../values/paths'
import type { Job } from './job'
import { agrees, closesLoop, dangling, keyIn, rowWithKey, type Holding } from './links'

/** Whether the user's overrides say which row the spot names. */
export function statesKey(job: Job, holding: Holding, spot: Spot): boolean {
  const { reference, path, value } = spot
  if (isEmpty(value) || !job.isStated(path)) return false
  if (!isPlain(value)) return true
  return (
    keyIn(holding, spot) !== undefined && reference.to.key.every((field) => job.isStated([...path, field]))
  )
}

/** Whether a row names this parent already. A file may hold a loop, as earlier releases made each folder its own. */
function isStanding({ request, row }: Job, { reference }: Spot, target: Row): boolean {
  if (reference.isEmbedded) return false
  const links = (row.content as Row['content'] | undefined)?.links
  return (
    request.isSaved === true ||
    (!request.stage && links?.some((link) => link.reference === reference && link.target === target) === true)
  )
}

/** The row that the overrides name in a spot or its twin, if they name one. An error if they cannot. */
export function statedTarget(job: Job, holding: Holding, set: readonly Spot[]): Row | Error | undefined {
  const keyed = set.filter((spot) => statesKey(job, holding, spot))
  let target: Row | undefined
  for (const spot of keyed) {
    const { reference, path } = spot
    const found = rowWithKey(holding, reference, keyIn(holding, spot) as string)
    if (!found) return dangling(holding, spot)
    if (target && found !== target)
      return refusal('invalid', path, `It must name the same row as "${reference.twin}"`)
    if (!isStanding(job, spot, found) && closesLoop(holding, reference, found))
      return refusal('invalid', path, 'A row cannot be its own ancestor')
    target = found
  }
  const differs = (spot: Spot): boolean =>
    isPlain(spot.value) &&
    !spot.reference.isLoose &&
    job.isStated(spot.path) &&
    target !== job.row &&
    !agrees(spot, target as Row, job.isStated)
  const odd = target && set.find(differs)
  if (!odd) return target
  const table = `"${odd.reference.to.name}"`
  return refusal(
    'invalid',
    odd.path,
    `It differs from its row in ${table}`,
    `Give only its key, or update ${table}.`,
  )
}
