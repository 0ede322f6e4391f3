import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, realpathSync, rmSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { behindLinks } from '../io/draft'
import { codeOf, reasonOf } from '../io/failure'
import { say } from '../io/terminal'

/**
 * Keeps other servers from a state file while this process lives. The lock is a local socket that is named
 * after the file. The system closes it however the process ends, so none is ever left in the way.
 */
export async function lock(path: string): Promise<void> {
  const address = addressOf(
    createHash('sha256')
      .update(realPathOf(behindLinks(path)))
      .digest('hex')
      .slice(0, 24),
  )
  try {
    if (address.endsWith('.sock') && existsSync(address) && !(await answers(address))) rmSync(address)
    await once(
      createServer((socket) => socket.destroy())
        .listen(address)
        .unref(),
      'listening',
    )
  } catch (error) {
    if (codeOf(error) !== 'EADDRINUSE')
      return say(`Cannot lock ${path}: ${reasonOf(error)}. Take care that no other server uses it.`)
    const advice = 'Stop that one, or give this one a file of its own with --state.'
    throw new Error(`Another mocksmith serve is using the state file ${path}. ${advice}`, { cause: error })
  }
}

/** Linux and Windows have sockets with no file. Elsewhere, a dead one's file stays, and no longer answers. */
function addressOf(hash: string): string {
  if (process.platform === 'linux') return `\0mocksmith-${hash}`
  if (process.platform === 'win32') return `\\\\.\\pipe\\mocksmith-${hash}`
  return join(tmpdir(), `mocksmith-${hash}.sock`)
}

async function answers(address: string): Promise<boolean> {
  const socket = connect(address)
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy())
}

/** One spelling for a file that need not exist yet. */
function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync.native(path)
  return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path))
}
