import { oneOf } from '../fit/text'
import { beside, type Field, type Guesser, type Guessers, when } from '../guesser'
import { guesserOf } from '../row-guesser'
import { identityOf } from '../subject'
import { httpStatus } from './web'

/** The record's own noun, as APIs put it in `object` or `kind`. */
const ownKind: Guesser = (field) => {
  const { subject, words: named } = identityOf(field.outline)
  const words = subject === 'person' ? ['user'] : named
  return words.length > 0 && field.qualifier.length === 0 ? oneOf(words.join('_'))(field) : undefined
}

/** A numeric `status` is an HTTP one, unless it belongs to something else or its bounds say otherwise. */
function isHttp({ type, key, outline }: Field): boolean {
  if (type.kind !== 'number' || type.rules.max < 500) return false
  const isResponse =
    outline.key === undefined ? !outline.find('id createdat') : /error|response/i.test(outline.key)
  return type.rules.min >= 100 || (key === 'status' && isResponse)
}

/** Words that a schema would usually make an enum, where the keys beside them tell which. */
export const states = (): Guessers => ({
  status: when(isHttp, httpStatus),
  'object, kind, object type, resource type, entity type': ownKind,
  state: guesserOf('>status'),
  kind: guesserOf('>type'),
  'weather, condition': beside('temp temperature humidity', oneOf('Sunny|Cloudy|Rain|Fog')),
  role: beside('content', oneOf('user|assistant')),
  level: beside('message msg', oneOf('info|debug|warn|error')),
  method: beside('url path headers', oneOf('GET|POST|PUT|DELETE')),
})
