import * as vitest from 'vitest'
import { reseed } from './reseed'
import * as matchers from './schema-matchers'

type Task = vitest.RunnerTask

/** Adds the matchers and the reseeding to the test file that Vitest is collecting. */
export function registerWithVitest(): void {
  vitest.expect.extend({ ...matchers })
  vitest.beforeEach(({ task }) => reseed(task.file.name, 'test', titleOf(task)))

  // Vitest has had TestRunner since 4.1.
  const file = vitest.TestRunner?.getCurrentSuite().file
  reseed(file?.name ?? '', 'file')
  if (file) vitest.beforeAll(() => file.tasks.forEach(reseedBeforeGroup))
}

/** Otherwise a group's beforeAll would go on from whichever test ran last. */
function reseedBeforeGroup(task: Task): void {
  if (task.type !== 'suite') return
  vitest.TestRunner.getSuiteHooks(task)?.beforeAll.unshift(() =>
    reseed(task.file.name, 'group', titleOf(task)),
  )
  task.tasks.forEach(reseedBeforeGroup)
}

function titleOf({ name, suite }: Task): string {
  return suite ? `${titleOf(suite)} ${name}` : name
}
