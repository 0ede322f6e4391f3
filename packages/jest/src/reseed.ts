import { resetSeed } from '@mocksmith/core'

/**
 * Restarts the default sequence for one part of a run. `file` is relative to the project, so that
 * every checkout gets the same data.
 */
export function reseed(file: string, part: 'file' | 'group' | 'test', name = ''): void {
  // Vitest's browser mode has no process.
  const run = globalThis.process?.env.MOCKSMITH_SEED ?? ''
  resetSeed(JSON.stringify([run, file, part, name]))
}
