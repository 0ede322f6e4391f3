import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import sirv from 'sirv'

export interface ServedFolder {
  /** The origin, with no trailing slash. */
  url: string
  close: () => Promise<void>
}

/** Serves a built folder on a free loopback port. */
export async function serveFolder(dir: string | URL): Promise<ServedFolder> {
  const folder = dir instanceof URL ? fileURLToPath(dir) : dir
  if (!existsSync(folder)) throw new Error(`${folder} does not exist. Build the app first.`)
  const server = createServer(sirv(folder)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = once(server.close(), 'close')
      server.closeAllConnections()
      await closed
    },
  }
}
