import type { Random } from '../base/random/random'
import { drawInstant, YEAR } from './date'
import { create } from './host-classes'

const bytes = (random: Random): number[] => Array.from({ length: 8 }, () => random.below(128))
const word = (random: Random): string =>
  random.pick(['report', 'invoice', 'summary', 'notes', 'draft', 'photo'])

type InstanceDraw = (random: Random, refDate: number) => unknown

const each = (names: string, args: (random: Random) => unknown[]): [string, InstanceDraw][] =>
  names.split(' ').map((name) => [name, (random) => create(name, ...args(random))])

/** How to make an instance of each built-in class, apart from `File`. One that the host lacks gives `undefined`. */
export const BUILT_INS: readonly (readonly [string, InstanceDraw])[] = [
  [
    'Date',
    (random, refDate) =>
      new Date(drawInstant(random, { min: -Infinity, max: Infinity }, refDate - YEAR, refDate)),
  ],
  ['RegExp', (random) => new RegExp(word(random))],
  ['Promise', (random) => Promise.resolve(word(random))],
  ['Function', () => () => undefined],
  ['ArrayBuffer', (random) => new Uint8Array(bytes(random)).buffer],
  ['DataView', (random) => new DataView(new Uint8Array(bytes(random)).buffer)],
  ['AbortSignal', () => (create('AbortController') as { signal: unknown } | undefined)?.signal],
  ...each('URL Request', (random) => [`https://example.com/${word(random)}`]),
  ...each('Uint8Array Uint8ClampedArray Int8Array Uint16Array Int16Array', (random) => [bytes(random)]),
  ...each('Uint32Array Int32Array Float32Array Float64Array', (random) => [bytes(random)]),
  ...each('BigInt64Array BigUint64Array', (random) => [bytes(random).map(BigInt)]),
  [
    'Buffer',
    (random) => (globalThis as { Buffer?: { from(bytes: number[]): unknown } }).Buffer?.from(bytes(random)),
  ],
  ...each('Error TypeError RangeError SyntaxError ReferenceError URIError EvalError DOMException', () => [
    'Request failed',
  ]),
  ['AggregateError', () => new AggregateError([], 'Request failed')],
  ...each('Blob Set', (random) => [[word(random)]]),
  ...each('Map URLSearchParams Headers', (random) => [[['type', word(random)]]]),
  ...each('Event CustomEvent', () => ['change']),
  ...each('Object Array WeakMap WeakSet FormData Response AbortController EventTarget', () => []),
  ...each('ReadableStream WritableStream TransformStream TextEncoder TextDecoder', () => []),
]
