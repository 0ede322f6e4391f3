import { existsSync } from 'node:fs'
import { basename, dirname, join, relative, sep } from 'node:path'

/** The path of a file from the nearest package.json. Unlike the working directory, that never varies. */
export function projectPath(file: string): string {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'package.json'))) return relative(folder, file).replaceAll(sep, '/')
  }
  return basename(file)
}
