import { createRequire } from 'node:module'
import type * as JestGlobals from '@jest/globals'
import { addMatchers } from './add-matchers'
import { projectPath } from './project-path'
import { reseed } from './reseed'
import { uniqueNames } from './unique-names'

/** A test or a describe block, as jest-circus holds it. Only a block has children and hooks. */
interface CircusEntry {
  readonly name: string
  readonly children?: readonly CircusEntry[]
  readonly hooks?: object[]
}

interface CircusState {
  readonly rootDescribeBlock: CircusEntry
  readonly currentlyRunningTest: CircusEntry
}

const REGISTERED = Symbol.for('mocksmith.jest')

const sandbox = globalThis as Record<symbol, unknown>

/** Adds the matchers and the reseeding to the test file that Jest is running. Outside Jest, does nothing. */
export function registerWithJest(): void {
  if ('__vitest_worker__' in globalThis)
    throw new Error("This entry point is for Jest. Under Vitest, import '@mocksmith/jest/vitest'.")
  const jest = jestGlobals()
  // After jest.resetModules() this module runs again, inside a test, where no hook may be added.
  if (!jest || sandbox[REGISTERED]) return
  const { expect, beforeAll, beforeEach } = jest
  if (!beforeEach) throw new Error("List '@mocksmith/jest' in setupFilesAfterEnv: setupFiles run too early.")
  sandbox[REGISTERED] = true
  addMatchers(expect)

  const file = projectPath(expect.getState().testPath ?? '')
  reseed(file, 'file')

  let names = new Map<CircusEntry | undefined, string>()
  // By now the whole file is collected, and --randomize has not yet shuffled it.
  beforeAll(() => {
    names = uniqueNames(circusState()?.rootDescribeBlock.children ?? [], (entry) => entry.children)
    // Otherwise a group's beforeAll would go on from whichever test ran last.
    for (const [parent, name] of names) {
      const fn = (): void => reseed(file, 'group', name)
      parent?.hooks?.unshift({ type: 'beforeAll', parent, fn, asyncError: new Error() })
    }
  })
  beforeEach(() =>
    reseed(file, 'test', names.get(circusState()?.currentlyRunningTest) ?? expect.getState().currentTestName),
  )
}

/** Jest itself supplies this module, installed or not, and also where `injectGlobals` is off. */
function jestGlobals(): typeof JestGlobals | undefined {
  try {
    return createRequire(import.meta.url)('@jest/globals') as typeof JestGlobals
  } catch {
    return undefined
  }
}

/** What jest-circus's `getState` returns, which a project may not be able to import. Other runners have none. */
function circusState(): CircusState | undefined {
  const key = Object.getOwnPropertySymbols(sandbox).find((each) => each.description === 'JEST_STATE_SYMBOL')
  return key && (sandbox[key] as CircusState)
}
