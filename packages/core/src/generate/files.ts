import type { Random } from '../base/random/random'
import type { Bounds } from '../schema/rules'
import { create } from './host-classes'

/** A MIME type, its usual extension, and the words that point to it besides that extension. */
type FileType = readonly [mime: string, extension: string, words?: string]

const OFFICE = 'application/vnd.openxmlformats-officedocument'

/** The commonest uploads come first. */
const FILE_TYPES: readonly FileType[] = [
  ['image/png', 'png', 'image|picture|photo|avatar|logo|thumbnail|screenshot|icon'],
  ['image/jpeg', 'jpg', 'jpeg'],
  ['application/pdf', 'pdf', 'document|resume|cv|invoice|receipt|contract'],
  ['text/csv', 'csv', 'spreadsheet'],
  ['text/plain', 'txt'],
  ['application/json', 'json'],
  ['video/mp4', 'mp4', 'video'],
  ['audio/mpeg', 'mp3', 'audio'],
  ['application/zip', 'zip', 'archive'],
  [`${OFFICE}.spreadsheetml.sheet`, 'xlsx', 'excel|spreadsheet'],
  [`${OFFICE}.wordprocessingml.document`, 'docx'],
  [`${OFFICE}.presentationml.presentation`, 'pptx', 'powerpoint'],
  ['image/webp', 'webp'],
  ['image/gif', 'gif'],
  ['image/svg+xml', 'svg'],
  ['text/markdown', 'md', 'markdown'],
  ['text/html', 'html'],
  ['application/xml', 'xml'],
  ['application/yaml', 'yaml', 'yml'],
  ['audio/wav', 'wav'],
  ['video/webm', 'webm'],
  ['video/quicktime', 'mov'],
  ['application/msword', 'doc'],
  ['application/vnd.ms-excel', 'xls'],
  ['application/octet-stream', 'bin'],
]

export const MIME_TYPES: readonly string[] = FILE_TYPES.map(([mime]) => mime)

const FILE_WORDS = /\b(?:files?|filelist|blob|uploads?|attachments?)\b/
const UPLOAD_KEYS =
  /\b(?:file|upload|attachment|avatar|photo|image|picture|logo|thumbnail|screenshot|resume|cv|document|scan|video|receipt)s?$/

const spaced = (text: string): string => text.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase()

/** Whether a message or a function's text speaks of files. */
export const speaksOfFiles = (text: string): boolean => FILE_WORDS.test(spaced(text))

/** Whether a field of this name usually holds an upload. */
export const namesUpload = (key: string | undefined): boolean => UPLOAD_KEYS.test(spaced(key ?? ''))

/** The MIME types that `text` names, by their extension or by a word such as "picture". */
export function mimeTypesIn(text: string): string[] {
  const words = new Set(
    spaced(text)
      .match(/[a-z\d]+/g)
      ?.flatMap((word) => [word, word.replace(/s$/, '')]),
  )
  const byExtension = FILE_TYPES.filter(([, extension]) => words.has(extension))
  const byWord = FILE_TYPES.filter(([, , others]) => others?.split('|').some((word) => words.has(word)))
  return [...new Set([...byExtension, ...byWord])].map(([mime]) => mime)
}

export function extensionOf(type: string): string {
  const known = FILE_TYPES.find(([mime]) => mime === type)
  return known?.[1] ?? ((type.split('/')[1] ?? 'bin').split(/[.+-]/).at(-1) as string)
}

/** A `File` within `size`, or `undefined` where the host has no such class. */
export function drawFile(
  random: Random,
  size: Bounds,
  type: string,
  refDate: number,
  name?: string,
): object | undefined {
  const low = Math.max(size.min, Math.min(size.max, 1))
  const content = new Uint8Array(random.int(low, Math.min(size.max, low + 2048))).fill(32)
  return create('File', [content], name ?? `${fileStem(random)}.${extensionOf(type)}`, {
    type,
    lastModified: refDate,
  })
}

/** A file's name without its extension. */
export function fileStem(random: Random): string {
  return `${random.pick(['report', 'invoice', 'summary', 'notes', 'draft', 'photo'])}-${random.int(1, 999)}`
}

export interface FileFacts {
  readonly name: string
  readonly type: string
  readonly size: number
}

export const isFile = (value: unknown): value is FileFacts =>
  Object.prototype.toString.call(value) === '[object File]'

/** The file that a value is, or the first one of a list. */
export function firstFileIn(value: unknown): FileFacts | undefined {
  const first = typeof value === 'object' && value !== null && 0 in value ? value[0] : value
  return isFile(first) ? first : undefined
}

/** The ways in which a form hands over files: one `File`, an array, or a `FileList`. */
export function uploadForms(files: readonly object[], prefersList: boolean): unknown[] {
  const lists = [[...files], fileListOf(files)]
  return files.length > 1 ? lists : prefersList ? [...lists, files[0]] : [files[0], ...lists]
}

interface Host {
  readonly FileList?: { readonly prototype: object }
  readonly DataTransfer?: new () => { readonly items: { add(file: object): unknown }; readonly files: object }
}

/** Only a browser can make a real `FileList`. Elsewhere it is an object that behaves as one. */
function fileListOf(files: readonly object[]): object {
  const { FileList, DataTransfer } = globalThis as Host
  if (FileList && DataTransfer) {
    const transfer = new DataTransfer()
    for (const file of files) transfer.items.add(file)
    return transfer.files
  }
  const list = Object.create(FileList?.prototype ?? { [Symbol.toStringTag]: 'FileList' }, {
    length: { value: files.length },
    item: { value: (index: number) => files[index] ?? null },
    [Symbol.iterator]: { value: () => files.values() },
  }) as object
  return Object.assign(list, files)
}
