import type { Path } from '@mocksmith/core'
import { argumentsOf, markerKind, type HookCall, type HookOptions } from '@mocksmith/core/adapter'
import { childAt, isContainer, type Container } from './containers'
import { fingerprint, type Print } from './fingerprint'

/** Equal for two calls only if they ask for the same mock. Schemas and callbacks count by identity. */
export function callFingerprint(call: HookCall): Print {
  const { count, overrides } = argumentsOf(call)
  const options = optionLayers(call).flatMap(optionsFingerprint)
  return [call.source, call.id, call.variation, count, ...options].concat(fingerprint(overrides))
}

export function optionsFingerprint(options: unknown): Print {
  if (!isContainer(options)) return [options]
  // A locale is large and never written inline.
  const locales = [options.locale].flat()
  return [locales.length, ...locales, ...fingerprint({ ...options, locale: undefined })]
}

/** What says that the caller wants other data altogether. */
export function seedFingerprint(call: HookCall): Print {
  return [call.id, call.variation, ...optionLayers(call).flatMap((options) => [options?.seed, options?.key])]
}

/** What the caller wrote that may decide the value at `path`: its override, and generators that may match. */
export function statedAt(call: HookCall, path: Path): unknown[] {
  const { count, overrides } = argumentsOf(call)
  const generators = optionLayers(call).flatMap((options) => options?.generators ?? [])
  const mayMatch = (match: unknown): boolean => typeof match !== 'string' || path.includes(match)
  return [
    // With a count, every row has the same overrides.
    path.slice(count === undefined ? 0 : 1).reduce(stepInto, overrides),
    generators.filter(([match]) => mayMatch(match)).map(([, generate]) => generate),
  ]
}

function stepInto(override: unknown, key: PropertyKey): unknown {
  if (isContainer(override)) return childAt(override, key)
  return markerKind(override) === 'list' ? (override as Container).overrides : override
}

function optionLayers(call: HookCall): (HookOptions | undefined)[] {
  return [...call.shared, argumentsOf(call).options]
}
