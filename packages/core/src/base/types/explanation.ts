import type { Path } from './options'

/** Where the value of one field comes from, or what one object is taken for. */
export interface Explanation {
  /** Where in a mock. An item of a list has the index 0, and an entry of a record the key `*`. */
  readonly path: Path
  /**
   * For a field, the first of these that applies: a `generator`, its `default`, the `profile`, its `example`, a
   * `relation` to other fields, its `name`, its `description`, or only its `type`. For an object, `subject`.
   */
  readonly source:
    'generator' | 'default' | 'profile' | 'example' | 'relation' | 'name' | 'description' | 'type' | 'subject'
  /** A sentence for people to read. Its wording may change. */
  readonly reason: string
  /** For an object: what it is taken for, such as `order`, if that is known. */
  readonly subject?: string | undefined
}
