import { statSync } from 'node:fs'

/** Text that differs whenever the file has been changed or replaced. `undefined` if there is no such file. */
export function stampOf(path: string): string | undefined {
  try {
    const { ino, size, mtimeNs } = statSync(path, { bigint: true })
    return `${ino} ${size} ${mtimeNs}`
  } catch {
    return undefined
  }
}
