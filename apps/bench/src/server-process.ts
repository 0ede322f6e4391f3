import { fork } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { setTimeout } from 'node:timers/promises'

export interface Usage {
  readonly cpuMs: number
  readonly peakMb: number
}

export interface ServerProcess {
  /** Throws unless the answer is a success. */
  get(path: string): Promise<void>
  usage(): Promise<Usage>
  stop(): void
}

const PRELOAD = new URL('children/report-usage.mjs', import.meta.url).href

/** Starts a server and waits for its answer to `path`. `undefined` if none comes in time. */
export async function startServer(
  [script, ...args]: readonly [string, ...string[]],
  path: string,
  patienceMs: number,
): Promise<ServerProcess | undefined> {
  const port = await freePort()
  const child = fork(script, [...args, '--host', '127.0.0.1', '--port', String(port)], {
    execArgv: ['--import', PRELOAD],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  })
  const deadline = AbortSignal.timeout(patienceMs)
  const send = (route: string, signal?: AbortSignal): Promise<Response> =>
    fetch(`http://127.0.0.1:${port}${route}`, {
      headers: { authorization: 'Bearer x' },
      signal: signal ?? null,
    })
  const expectSuccess = async (response: Response): Promise<void> => {
    const text = await response.text()
    if (!response.ok) throw new Error(`${response.url} answered ${response.status}: ${text.slice(0, 200)}`)
  }
  const server: ServerProcess = {
    get: async (route) => expectSuccess(await send(route)),
    usage: async () => (child.send('usage'), ((await once(child, 'message')) as [Usage])[0]),
    stop: () => void child.kill('SIGKILL'),
  }
  while (!deadline.aborted && child.exitCode === null && child.signalCode === null) {
    const first = await send(path, deadline).catch(() => setTimeout(50))
    if (first) return (await expectSuccess(first), server)
  }
  server.stop()
  return undefined
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}
