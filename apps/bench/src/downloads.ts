import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

// Outside the workspace, since they are far too large to be installed by everyone who runs the tests.
const CACHE = join(tmpdir(), 'mocksmith-bench-downloads')

function folderFor(spec: string): string {
  const folder = join(CACHE, spec.replace(/\W+/g, '-'))
  mkdirSync(folder, { recursive: true })
  return folder
}

/** One file of an npm package. */
export function fileOf(spec: string, path: string): string {
  const cwd = folderFor(spec)
  const file = join(cwd, 'package', path)
  if (existsSync(file)) return file
  const tarball = execFileSync('npm', ['pack', spec, '--loglevel=error'], { cwd, encoding: 'utf8' }).trim()
  execFileSync('tar', ['xzf', tarball, `package/${path}`], { cwd })
  return file
}

/** A file below `node_modules`, once the package is installed. */
export function installed(spec: string, path: string): string {
  const folder = folderFor(spec)
  const file = join(folder, 'node_modules', path)
  if (!existsSync(file))
    execFileSync('npm', [
      'install',
      spec,
      '--prefix',
      folder,
      '--ignore-scripts',
      '--no-audit',
      '--loglevel=error',
    ])
  return file
}
