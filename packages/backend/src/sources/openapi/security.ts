import type { Credential, Operation } from '../../types/operation'
import type { Plain } from '../../values/paths'
import { listOf, objectOf, type Part } from './pointer'
import type { Reading } from './reading'

export function securityOf(reading: Reading, operation: Part): Operation['security'] {
  const { root, isVersion2 } = reading
  const home = isVersion2 ? ['securityDefinitions'] : ['components', 'securitySchemes']
  return listOf(operation.value.security ?? root.value.security).map((requirement) =>
    Object.keys(objectOf(requirement)).flatMap((name) =>
      credentialsOf(reading.part(root, ...home, name).value),
    ),
  )
}

function credentialsOf({ type, in: place, name, scheme }: Plain): Credential[] {
  const authorization = (word: string | undefined): Credential[] => [
    { in: 'headers', name: 'authorization', scheme: word },
  ]
  switch (type) {
    case 'apiKey':
      if (typeof name !== 'string') return authorization(undefined)
      if (place === 'query') return [{ in: 'query', name }]
      return [place === 'cookie' ? { in: 'cookies', name } : { in: 'headers', name: name.toLowerCase() }]
    case 'http':
      return authorization(
        typeof scheme === 'string' ? scheme.replace(/^./, (first) => first.toUpperCase()) : undefined,
      )
    case 'basic':
      return authorization('Basic')
    case 'oauth2':
    case 'openIdConnect':
      return authorization('Bearer')
    // A client's certificate is checked beneath HTTP, where a mock never sees it.
    case 'mutualTLS':
      return []
    default:
      return authorization(undefined)
  }
}
