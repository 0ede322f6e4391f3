import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { bin, readJson, run, SHELL } from './support.mjs'

/** Starts the installed `mocksmith serve` for one test, and gives its URL. */
export async function serve(project, line) {
  const args = `serve ${line} --port 0`.split(' ')
  const options = { cwd: project, env: SHELL, stdio: ['ignore', 'pipe', 'ignore'] }
  const server = spawn(bin('mocksmith', project), args, options)
  onTestFinished(() => server.kill())
  return String(await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])).trim()
}

/** Runs each command of the installed `mocksmith` on the project's backend.ts. */
export function testCommands(project) {
  const command = bin('mocksmith', project)
  const mocksmith = (line) => run(project, command, ...line.split(' '))

  test('npx finds the command', async () => {
    expect(await run(project, 'npx', '--no', '--offline', '--', 'mocksmith', '--help')).toContain('Examples:')
  })

  test('mocksmith generate writes rows and tables', async () => {
    expect(await mocksmith('generate backend.ts User -n 2 --locale ja --format csv')).toMatch(
      /^id,name,role\n(\d+,[^ -~].*,(admin|member)\n){2}$/,
    )
    await mocksmith('generate backend.ts -o seed.sql --dialect sqlite')
    expect(readFileSync(join(project, 'seed.sql'), 'utf8')).toMatch(/INTO "users".*INTO "posts".*COMMIT/s)
  })

  test('mocksmith check passes the schemas', async () => {
    expect(await mocksmith('check backend.ts')).toContain('None needs a hint.')
  })

  test("mocksmith serve has the page, the file's own route, and state", async () => {
    const url = await serve(project, 'backend.ts --state state.json -n 3')
    const page = await (await fetch(url)).text()
    const parts = await Promise.all(page.match(/(?<=")\/[^"]+/g).map((path) => fetch(url + path)))
    expect(parts.map(({ status }) => status)).toEqual([200, 200])
    expect((await fetch(`${url}/api/promote/2`, { method: 'POST' })).ok).toBe(true)
    expect(readJson(project, 'state.json').tables.users.rows).toMatchObject([{}, { role: 'admin' }, {}])
  })
}
