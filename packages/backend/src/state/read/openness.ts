// Where a key that names no row gets one, since no list could have told the client the real ones.
import { memoized } from '@mocksmith/core/adapter'
import type { Collection } from './collections'
import { fieldNamed } from './fields'
import { Resource } from './resource'
import { isPartOfKey, operationAt } from './tree'

export const isOpen = memoized(
  (resource: Resource): boolean =>
    resource.options.open ?? (isUnlisted(resource) || isFromElsewhere(resource)),
)

function isUnlisted({ isSingle, key, collections, depth, options }: Resource): boolean {
  const tells = ({ listed }: Collection): boolean =>
    listed !== undefined && fieldNamed(listed, key.field) !== undefined
  const hasLongerKey = collections.some(({ step }) => isPartOfKey(step) && step.parameters.length > depth)
  return options.open ?? (isSingle || key.source !== 'stated' || hasLongerKey || !collections.some(tells))
}

/** A client that has a parent's key from elsewhere may have its children's too. */
function isFromElsewhere({ collections, parentTables, record, key }: Resource): boolean {
  // A path without the parent could mean the child of any.
  const known = Math.min(...collections.map(({ step }) => step.parameters.length))
  if (parentTables.slice(known).some((parent) => !parent || isUnlisted(parent))) return true
  const isRead = collections.some(({ step }) => operationAt(step.item, 'GET'))
  const isNumber = record.fields.get(key.field)?.types.has('number') === true
  return !isRead && !isNumber && parentTables.some((parent) => parent && isUnlisted(parent))
}
