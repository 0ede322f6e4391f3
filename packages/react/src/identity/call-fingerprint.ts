import type { MockOptions, Path } from '@mocksmith/core'
import type { HookCall } from '@mocksmith/core/adapter'
import { childAt, isContainer, type Container } from './containers'
import { fingerprint, type Print } from './fingerprint'

/** Equal for two calls only if they ask for the same mock. Schemas and callbacks count by identity. */
export function callFingerprint(call: HookCall): Print {
  const at = optionsIndex(call)
  const options = [...call.shared, ...call.args.slice(at)].flatMap(optionsFingerprint)
  return [call.source, call.id, call.variation, ...options].concat(fingerprint(call.args.slice(0, at)))
}

export function optionsFingerprint(options: unknown): Print {
  if (!isContainer(options)) return [options]
  // A locale is large and never written inline.
  const locales = [options.locale].flat()
  return [locales.length, ...locales, ...fingerprint({ ...options, locale: undefined })]
}

/** What says that the caller wants other data altogether. */
export function seedFingerprint(call: HookCall): Print {
  return [call.id, call.variation, ...optionLayers(call).map((options) => options?.seed)]
}

/** What the caller wrote that may decide the value at `path`: its override, and generators that may match. */
export function wishesAt(call: HookCall, path: Path): unknown[] {
  const generators = optionLayers(call).flatMap((options) => options?.generators ?? [])
  const mayMatch = (match: unknown): boolean => typeof match !== 'string' || path.includes(match)
  return [
    overrideAt(call, path),
    generators.filter(([match]) => mayMatch(match)).map(([, generate]) => generate),
  ]
}

function overrideAt(call: HookCall, path: Path): unknown {
  const [first, second] = call.args
  const isCounted = optionsIndex(call) === 2
  return path.slice(isCounted ? 1 : 0).reduce(stepInto, isCounted ? second : first)
}

function stepInto(override: unknown, key: PropertyKey): unknown {
  if (isContainer(override)) return childAt(override, key)
  const marker = override as Container | null | undefined
  return marker?.['~mocksmith'] === 'list' ? marker.overrides : override
}

function optionsIndex({ many, args }: HookCall): number {
  return many && !Array.isArray(args[0]) ? 2 : 1
}

function optionLayers(call: HookCall): (MockOptions | undefined)[] {
  return [...call.shared, call.args[optionsIndex(call)] as MockOptions | undefined]
}
