import { isEqual, isPlain, setOwn, type Outline } from '@mocksmith/core/adapter'
import type { Database, Watcher } from '../db/database'
import type { Content } from '../store/table'
import { outlineOfPart, type Plain } from '../values/paths'
import { toWire, wireOf } from '../values/wire'

/** The rows that the user's code has read during one request, by which its result is understood. */
export class Reads {
  private readonly rows = new WeakMap<object, Content>()
  private readonly fields = new Set<string>()

  constructor(private readonly database: Database) {}

  /** Runs the user's code. If it throws, its writes are undone. */
  watch(run: (watcher: Watcher) => unknown): Promise<unknown> {
    const onRead = (output: object, content: Content): void => {
      this.rows.set(output, content)
      for (const key of Object.keys(output)) this.fields.add(key)
    }
    const watcher: Watcher = { undos: [], onRead }
    return this.database.watched(watcher, () => run(watcher))
  }

  asJson(result: unknown): unknown {
    return wireOf(result, (object) => this.asStored(object))
  }

  /** A row may have fields that this response does not show. Any other unknown key stays, and is reported. */
  asOverride(given: unknown, outline: Outline | undefined): unknown {
    const value = typeof given === 'object' && given !== null ? this.asStored(given) : given
    if (Array.isArray(value)) return value.map((item) => this.asOverride(item, outline?.item))
    if (!isPlain(value) || !outline || '~mocksmith' in value) return value
    const override: Plain = {}
    for (const key of Object.keys(value)) {
      const part = outlineOfPart(outline, value, key)
      if (part || !this.fields.has(key)) setOwn(override, key, this.asOverride(value[key], part))
    }
    return override
  }

  /** A row is read as its schema's output, but the wire carries the input. */
  private asStored(object: object): unknown {
    const content = this.rows.get(object)
    return content && isEqual(toWire(object), toWire(content.output)) ? content.input : object
  }
}
