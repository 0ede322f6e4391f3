// The instances of built-in classes that can be copied and saved, apart from dates, sets and maps.

/** How one class is written as JSON, and read back. */
export interface BuiltIn {
  readonly name: string
  readonly write: (instance: never) => unknown
  /** It may throw, as when the host lacks the class. */
  readonly read: (json: never) => object
}

type Items = ArrayLike<number | bigint>
interface Class {
  new (...args: unknown[]): object
  from(items: unknown): object
}

const classOf = (name: string): Class => (globalThis as Record<string, unknown>)[name] as Class
const bytesIn = ({ buffer, byteOffset, byteLength }: ArrayBufferView): number[] => [
  ...new Uint8Array(buffer, byteOffset, byteLength),
]

const typedArray = (name: string): BuiltIn => ({
  name,
  write: (items: Items) => Array.from(items, (item) => (Number.isFinite(item) ? item : String(item))),
  read: (json: unknown[]) =>
    classOf(name).from(json.map((item) => (name.startsWith('Big') ? BigInt(item as string) : Number(item)))),
})
const text = (name: string): BuiltIn => ({ name, write: String, read: (json) => new (classOf(name))(json) })

export const BUILT_INS: readonly BuiltIn[] = [
  ...'Uint8 Uint8Clamped Int8 Uint16 Int16 Uint32 Int32 Float32 Float64 BigInt64 BigUint64'
    .split(' ')
    .map((kind) => typedArray(`${kind}Array`)),
  typedArray('Buffer'),
  {
    name: 'ArrayBuffer',
    write: (buffer: ArrayBuffer) => bytesIn(new Uint8Array(buffer)),
    read: (bytes: number[]) => Uint8Array.from(bytes).buffer,
  },
  {
    name: 'DataView',
    write: bytesIn,
    read: (bytes: number[]) => new DataView(Uint8Array.from(bytes).buffer),
  },
  text('URL'),
  {
    name: 'RegExp',
    write: String,
    read: (json: string) =>
      new RegExp(json.slice(1, json.lastIndexOf('/')), json.slice(json.lastIndexOf('/') + 1)),
  },
  text('URLSearchParams'),
]

const BY_NAME = new Map(BUILT_INS.map((builtIn) => [builtIn.name, builtIn]))

export function builtInNamed(name: unknown): BuiltIn | undefined {
  return BY_NAME.get(name as string)
}

/** It goes by the instance's own tag, since `instanceof` fails for one from another realm, as under Jest. */
export function builtInOf(value: object): BuiltIn | undefined {
  const isBuffer = ArrayBuffer.isView(value) && value.constructor.name === 'Buffer'
  return BY_NAME.get(isBuffer ? 'Buffer' : Object.prototype.toString.call(value).slice(8, -1))
}
