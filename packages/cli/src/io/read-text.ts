import { readFileSync } from 'node:fs'

/** The text of a file in UTF-8 or UTF-16, less its byte-order mark. Other bytes are refused, never guessed at. */
export function readText(path: string): string {
  const bytes = readFileSync(path)
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    const text = new TextDecoder(encoding).decode(bytes)
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length
    throw new Error(`line ${line} is not ${encoding.toUpperCase()} text. Save the file as UTF-8`)
  }
}

/** With no mark, UTF-16 shows by the zero half of its first character, which is ASCII in JSON and in code. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be'
  return 'utf-8'
}
