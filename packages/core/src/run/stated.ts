import type { Path } from '../base/types/options'
import type { Site } from './site'

const keyOf = (path: Path): string => path.map(String).join('\0')

interface Known {
  read: number
  readonly paths: Set<string>
}

const byRun = new WeakMap<object, Known>()

/** Which places beneath a site hold something that an override or a generator decided. */
export class Pins {
  constructor(private readonly site: Site) {}

  /** Whether the value at `path`, which starts at the site, may be replaced. */
  isFree(path: Path): boolean {
    const { run } = this.site
    if (run.pins.length === 0) return true
    const known = byRun.get(run) ?? { read: 0, paths: new Set<string>() }
    byRun.set(run, known)
    for (; known.read < run.pins.length; known.read++) {
      const pinned = (run.pins[known.read] as Site).path
      for (let length = pinned.length; length >= 0; length--) known.paths.add(keyOf(pinned.slice(0, length)))
    }
    return !known.paths.has(keyOf([...this.site.path, ...path]))
  }
}
