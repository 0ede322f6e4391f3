import { memoized } from '../../base/lazy'
import { Refusal } from '../../errors/refusal'
import type { Settings } from '../../options/settings'
import type { Plan } from '../../plan/plan'
import { Journal } from '../../run/journal'
import type { Find, Topic } from '../search'
import { solve } from '../solve'
import { learn, NO_LESSON, stillHolds, type Lesson } from './lesson'
import { probe, probeSite, type Probe, type Subject } from './probes'

/** One call of the user's, such as `mockMany`, and the row that it has come to. */
export interface Occasion {
  readonly call: { readonly plan: Plan; readonly settings: Settings }
  readonly row: number
}

/** The lessons of one subject so far, and when each was last held against the schema. */
type Shelf = { readonly lesson: Lesson; readonly checked: WeakMap<object, number> }[]

const SEEDS_PER_LESSON = 12
/** No more probes are drawn for a lesson after this effort. */
const EFFORT_OF_PROBES = 40_000
/** Values that take more than this for each attempt are too dear to practise on. */
const MAX_COST = 2000
/** User code may run between the rows of a stream, and change what a rule reads. */
const ROWS_PER_CHECK = 256
/** Options that differ in each call, as a `refDate` may, must not fill the memory. */
const MAX_SETTINGS = 16

let locales = 0
const idOfLocale = memoized<Settings['locale'], number>(() => locales++)

/** The settings that probes are drawn with, and a text that is the same for equal ones. */
const forProbes = memoized((given: Settings) => {
  const settings = { ...given, generators: [], sources: [], strict: false }
  return { settings, key: JSON.stringify({ ...settings, locale: idOfLocale(settings.locale) }) }
})

const shelvesOf = memoized<Plan, Map<string, Map<Topic, Shelf>>>(() => new Map())

/**
 * The lessons of one search, as one mock meets them. Each is learnt when it is first needed, from fixed
 * seeds, so it depends on the schema and the options, and never on what was mocked before.
 */
export class Lessons {
  /** Those that `next` has given. */
  readonly met: Lesson[] = []
  private readonly subject: Subject
  private readonly shelf: Shelf

  /** `find` makes the searches within probes. `journal` is that of an async mock. */
  constructor(
    { plan, topic, hurried }: Omit<Subject, 'settings'>,
    private readonly occasion: Occasion,
    private readonly find: Find,
    private readonly journal: Journal | undefined,
  ) {
    const { settings, key } = forProbes(occasion.call.settings)
    this.subject = { plan, topic, hurried, settings }
    this.shelf = shelfFor(this.subject, hurried || journal ? `${key} ${hurried} ${!journal}` : key)
  }

  next(): Lesson {
    const lesson = this.journal
      ? this.journal.wait(this.ready(), () => this.fetchAsync())
      : (this.ready() ?? this.keep(this.checkOrLearn(this.shelf[this.met.length]?.lesson)))
    this.met.push(lesson)
    return lesson
  }

  /** The next lesson, if it has been learnt or checked in this call. */
  private ready(): Lesson | undefined {
    const { call, row } = this.occasion
    const kept = this.shelf[this.met.length]
    return Math.abs(row - (kept?.checked.get(call) ?? Infinity)) < ROWS_PER_CHECK ? kept?.lesson : undefined
  }

  private async fetchAsync(): Promise<Lesson> {
    const [known, journal] = [this.shelf[this.met.length]?.lesson, new Journal()]
    return this.ready() ?? this.keep(await journal.replay(() => this.checkOrLearn(known, journal)))
  }

  private checkOrLearn(known: Lesson | undefined, journal?: Journal): Lesson {
    const { subject, find } = this
    try {
      const site = known && probeSite(subject, 0, (rejection) => solve(rejection, find), journal)
      return site && stillHolds(known, subject.plan, site) ? known : learn(this.probes(journal), this.met)
    } catch (error) {
      // A probe may meet what this mock does not, such as an async rule in another branch.
      if (error instanceof Refusal) return NO_LESSON
      throw error
    }
  }

  private *probes(journal: Journal | undefined): Iterable<Probe> {
    const first = this.met.length * SEEDS_PER_LESSON
    for (let i = 0, spent = 0; i < SEEDS_PER_LESSON && spent < EFFORT_OF_PROBES; i++) {
      const [found, effort] = probe(this.subject, first + i, this.find, journal)
      const isTooDear = found !== undefined && found.problem.task.cost > MAX_COST
      spent += effort + (isTooDear ? EFFORT_OF_PROBES / 4 : 0)
      if (found && !isTooDear) yield found
    }
  }

  private keep(lesson: Lesson): Lesson {
    const { shelf, met, occasion } = this
    // Another async mock has learnt the earlier lessons anew in the meantime.
    if (met.some((earlier, i) => shelf[i]?.lesson !== earlier)) return lesson
    // Later lessons were learnt from what this one left unsolved.
    if (shelf[met.length]?.lesson !== lesson)
      shelf.splice(met.length, Infinity, { lesson, checked: new WeakMap() })
    shelf[met.length]?.checked.set(occasion.call, occasion.row)
    return lesson
  }
}

function shelfFor({ plan, topic }: Subject, key: string): Shelf {
  const bySettings = shelvesOf(plan)
  let byTopic = bySettings.get(key)
  if (!byTopic) {
    if (bySettings.size >= MAX_SETTINGS) bySettings.clear()
    bySettings.set(key, (byTopic = new Map()))
  }
  let shelf = byTopic.get(topic)
  if (!shelf) byTopic.set(topic, (shelf = []))
  return shelf
}
