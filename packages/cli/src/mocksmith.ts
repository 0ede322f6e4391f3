#!/usr/bin/env node
import { CommanderError } from 'commander'
import { messageOf, Reported, UsageError } from './io/failure'
import { exit, say } from './io/terminal'
import { createProgram } from './program'

function fail(error: unknown): void {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return void (process.exitCode = error.exitCode === 0 ? 0 : 2)
  if (!(error instanceof Reported)) say(`error: ${messageOf(error)}`)
  exit(error instanceof UsageError ? 2 : 1)
}

const stalled = (): void => fail('A file never finished loading: it awaits a promise that nothing resolves.')

process.on('uncaughtException', fail)
process.once('beforeExit', stalled)
createProgram()
  .parseAsync()
  .then(() => exit(0), fail)
  .finally(() => process.off('beforeExit', stalled))
