import * as vitest from 'vitest'
import { addMatchers } from './add-matchers'
import { reseed } from './reseed'
import { uniqueNames } from './unique-names'

type Task = vitest.RunnerTask

/** Adds the matchers and the reseeding to the test file that Vitest is collecting. */
export function registerWithVitest(): void {
  addMatchers(vitest.expect)
  vitest.beforeEach(({ task }) => reseed(task.file.name, 'test', namesIn(task.file).get(task)))

  // Vitest has had TestRunner since 4.1.
  const file = vitest.TestRunner?.getCurrentSuite().file
  reseed(file?.name ?? '', 'file')
  if (file) vitest.beforeAll(() => namesIn(file).forEach(reseedBeforeGroup))
}

/** Otherwise a group's beforeAll would go on from whichever test ran last. */
function reseedBeforeGroup(name: string, task: Task): void {
  if (task.type !== 'suite') return
  vitest.TestRunner.getSuiteHooks(task)?.beforeAll.unshift(() => reseed(task.file.name, 'group', name))
}

const namesByFile = new WeakMap<Task, Map<Task, string>>()

function namesIn(file: vitest.RunnerTestFile): Map<Task, string> {
  const names =
    namesByFile.get(file) ??
    uniqueNames(inFileOrder(file.tasks), (task) =>
      task.type === 'suite' ? inFileOrder(task.tasks) : undefined,
    )
  namesByFile.set(file, names)
  return names
}

/** A task's id ends in its position among its siblings, however they have been shuffled since. */
function inFileOrder(tasks: readonly Task[]): Task[] {
  const position = ({ id }: Task): number => Number(id.slice(id.lastIndexOf('_') + 1))
  return [...tasks].sort((a, b) => position(a) - position(b))
}
