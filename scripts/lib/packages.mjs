import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** The folder names under packages/. */
export const PACKAGES = readdirSync(join(ROOT, 'packages')).filter((name) => !name.startsWith('.'))

/** `text`, with each package named as the all-in-one package exports it: `mocksmith`, `mocksmith/react`. */
export function withRootNames(text) {
  return text.replaceAll('@mocksmith/core', 'mocksmith').replaceAll('@mocksmith/', 'mocksmith/')
}
