import { isAbsolute, relative } from 'node:path'
import { format, stripVTControlCharacters } from 'node:util'

// Both are replaced while the user's code runs.
const writeToStdout = process.stdout.write.bind(process.stdout)
const endProcess = process.exit.bind(process)

/** Keeps standard output for data: what the user's modules print goes to standard error from now on. */
export function reserveStdout(): void {
  process.stdout.write = process.stderr.write.bind(process.stderr)
  // The library's warnings quote documents.
  console.warn = (...parts: unknown[]) => say(format(...parts))
  // A failed write is reported to its callback. Without a listener, Node would throw it as well.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})
}

/** Writes data to standard output, and waits until the reader has taken it. */
export function print(text: string): Promise<void> {
  const shown = process.stdout.isTTY ? harmless(text) : text
  return new Promise((resolve, reject) =>
    writeToStdout(shown, (error) => (error ? reject(error) : resolve())),
  )
}

/** Tells the person something, on standard error. */
export function say(text: string): void {
  process.stderr.write(`${harmless(text)}\n`)
}

/** Text without the codes by which a file or a request could recolour, move or rewrite what a terminal shows. */
export function harmless(text: string): string {
  return stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, '')
}

/** Replaces the last line of a terminal. A file or a pipe gets nothing. */
export function showStatus(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001b[K${text}`)
}

/** Ends the process once its messages are out, even if a user's module has left a timer or a connection open. */
export function exit(code: number): void {
  process.stderr.write('', () => endProcess(code))
}

/** A path as the person would type it: from the working directory, if it is inside it. */
export function shortPath(path: string): string {
  const short = relative(process.cwd(), path)
  return short.startsWith('..') || isAbsolute(short) ? path : short || '.'
}

/** "1 row", "2,000 rows". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`
}
