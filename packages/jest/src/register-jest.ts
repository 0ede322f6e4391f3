import { createRequire } from 'node:module'
import type * as JestGlobals from '@jest/globals'
import { projectPath } from './project-path'
import { reseed } from './reseed'
import * as matchers from './schema-matchers'

interface DescribeBlock {
  readonly name: string
  readonly parent?: DescribeBlock
}

type EventHandler = (event: { readonly name: string; readonly describeBlock?: DescribeBlock }) => void

/** The list behind jest-circus's `addEventHandler`, since Jest 30. A project may not be able to import that. */
const EVENT_HANDLERS = Symbol.for('EVENT_HANDLERS')
const REGISTERED = Symbol.for('mocksmith.jest')

const sandbox = globalThis as { [EVENT_HANDLERS]?: EventHandler[]; [REGISTERED]?: true }

/** Adds the matchers and the reseeding to the test file that Jest is running. Outside Jest, does nothing. */
export function registerWithJest(): void {
  if ('__vitest_worker__' in globalThis)
    throw new Error("This entry point is for Jest. Under Vitest, import '@mocksmith/jest/vitest'.")
  const jest = jestGlobals()
  // After jest.resetModules() this module runs again, inside a test, where no hook may be added.
  if (!jest || sandbox[REGISTERED]) return
  const { expect, beforeEach } = jest
  if (!beforeEach) throw new Error("List '@mocksmith/jest' in setupFilesAfterEnv: setupFiles run too early.")
  sandbox[REGISTERED] = true
  expect.extend({ ...matchers })

  const file = projectPath(expect.getState().testPath ?? '')
  reseed(file, 'file')
  beforeEach(() => reseed(file, 'test', expect.getState().currentTestName))
  // Otherwise a group's beforeAll would go on from whichever test ran last.
  sandbox[EVENT_HANDLERS]?.push(({ name, describeBlock }) => {
    if (name === 'run_describe_start' && describeBlock?.parent) reseed(file, 'group', titleOf(describeBlock))
  })
}

/** Jest itself supplies this module, installed or not, and also where `injectGlobals` is off. */
function jestGlobals(): typeof JestGlobals | undefined {
  try {
    return createRequire(import.meta.url)('@jest/globals') as typeof JestGlobals
  } catch {
    return undefined
  }
}

function titleOf({ name, parent }: DescribeBlock): string {
  return parent?.parent ? `${titleOf(parent)} ${name}` : name
}
