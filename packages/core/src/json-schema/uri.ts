import { decodedUri } from '../base/pointer'

// By hand, since core has no `URL`, and an id such as `Node` or `urn:example:a` is no URL.

const PARTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?]*)?([^?]*)(\?.*)?$/is

/** A reference, as the URI of a document and the fragment within it. */
export function resolveUri(reference: string, base: string): readonly [uri: string, fragment: string] {
  const hash = reference.indexOf('#')
  const address = hash < 0 ? reference : reference.slice(0, hash)
  return [
    address === '' ? base : joined(address, base),
    hash < 0 ? '' : decodedUri(reference.slice(hash + 1)),
  ]
}

function joined(address: string, base: string): string {
  const [, scheme, host, path = '', query = ''] = PARTS.exec(address) ?? []
  if (scheme) return address
  const [, baseScheme = '', baseHost = '', basePath = ''] = PARTS.exec(base) ?? []
  if (host) return baseScheme + address
  const folder = path.startsWith('/') ? '' : basePath.replace(/[^/]*$/, '') || (baseHost && '/')
  const segments: string[] = []
  for (const segment of (folder + path).split('/'))
    if (segment === '..' && segments.at(-1)) segments.pop()
    else if (segment !== '.') segments.push(segment)
  return baseScheme + baseHost + segments.join('/') + query
}
