import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'

const PACKAGE = fileURLToPath(new URL('..', import.meta.url))
export const BIN = join(PACKAGE, 'bin.mjs')

export const SHOP = `
import { z } from 'zod'
export const Address = z.object({ street: z.string(), city: z.string(), zip: z.string() })
export const User = z.object({
  id: z.number().int(),
  name: z.string(),
  email: z.string().email(),
  role: z.enum(['admin', 'member']),
  address: Address,
  createdAt: z.date(),
})
export const productSchema = z.object({ id: z.string().uuid(), name: z.string(), price: z.number().positive() })
export const Order = z.object({
  id: z.number().int(),
  userId: z.number().int(),
  status: z.enum(['open', 'paid']),
  items: z.array(z.object({ productId: z.string().uuid(), quantity: z.number().int().min(1) })).min(1),
  note: z.string().optional(),
})
`

export const NOTES_API = `
import { defineContract, mockApi } from '@mocksmith/backend'
import { z } from 'zod'
const Folder = z.object({ id: z.int(), name: z.string() })
const Note = z.object({ id: z.int(), folderId: z.int(), title: z.string(), createdAt: z.iso.datetime() })
export const contract = defineContract({
  'GET /notes': { query: z.object({ limit: z.int().optional() }), response: z.object({ data: z.array(Note) }) },
  'POST /notes': { body: Note.pick({ title: true }), responses: { 201: Note } },
  'GET /notes/:id': Note,
  'DELETE /notes/:id': { responses: { 204: null } },
  'GET /folders': z.array(Folder),
  'GET /folders/:id': Folder,
})
export const api = mockApi(contract, {
  tables: { notes: { count: 10, rows: [{ title: 'Welcome' }] } },
  scenarios: {
    empty: ({ db }) => db.notes.clear(),
    down: ({ api }) => api.fail('* *', { status: 503 }),
  },
})
`

export const ANN = { name: 'Ann Lee', email: 'ann@example.com' }

const folders: string[] = []
const children = new Set<ChildProcess>()
afterAll(async () => {
  await Promise.all([...children].map((child) => child.kill('SIGKILL') && once(child, 'close')))
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true })
})

/** A user's project outside the checkout, in a folder whose name has a space, and what a URL would read otherwise. */
export function createProject(files: Record<string, string | Buffer>, zod = 'zod') {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'mocksmith #1 é%20 ')))
  folders.push(root)
  const path = (name: string) => join(root, name)
  const write = (name: string, contents: string | Buffer) => {
    fs.mkdirSync(dirname(path(name)), { recursive: true })
    fs.writeFileSync(path(name), contents)
  }
  const link = (name: string, target: string) => {
    fs.mkdirSync(dirname(path(name)), { recursive: true })
    fs.symlinkSync(target, path(name))
  }
  for (const [name, contents] of Object.entries(files)) write(name, contents)
  link('node_modules/zod', join(PACKAGE, 'node_modules', zod))
  link('node_modules/@mocksmith', join(PACKAGE, 'node_modules/@mocksmith'))

  /** Starts a program. `output` grows as it prints. */
  const launch = (command: string, args: string[]) => {
    const child = spawn(command, args, { cwd: root })
    children.add(child)
    const output = { stdout: '', stderr: '' }
    for (const name of ['stdout', 'stderr'] as const)
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text))
    const ended = once(child, 'close').then(([code]) => (children.delete(child), { code, ...output }))
    return { child, output, ended }
  }
  const start = (line: string, ...more: string[]) =>
    launch(process.execPath, [BIN, ...line.split(' ').filter(Boolean), ...more])
  /** Runs `mocksmith` with the words of `line`, then `more` as they are. */
  const run = (line: string, ...more: string[]) => start(line, ...more).ended
  /** What a run that must succeed prints. */
  const text = async (line: string, ...more: string[]) => {
    const { code, stdout, stderr } = await run(line, ...more)
    if (code !== 0) throw new Error(`mocksmith ${line} exited with ${code}.\n${stderr}`)
    return stdout
  }

  const serve = async (line: string, ...more: string[]) => {
    const { child, output, ended } = start(`serve --port 0 ${line}`, ...more)
    const failed = await Promise.race([once(child.stdout, 'data').then(() => undefined), ended])
    if (failed) throw new Error(`The server did not start.\n${failed.stderr}`)
    const url = output.stdout.trim()
    return {
      url,
      output,
      get: async (route: string) => (await fetch(url + route)).json(),
      send: (method: string, route: string, body?: unknown) =>
        fetch(url + route, { method, body: JSON.stringify(body) }),
      stop: (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), ended),
    }
  }

  return {
    path,
    write,
    link,
    launch,
    start,
    run,
    text,
    serve,
    json: async (line: string, ...more: string[]) => JSON.parse(await text(line, ...more)),
    read: (name: string) => fs.readFileSync(path(name), 'utf8'),
    list: (folder = '.') => fs.readdirSync(path(folder)).sort(),
  }
}
