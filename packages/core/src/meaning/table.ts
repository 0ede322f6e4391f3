import type { Meaning } from './field'
import type { Field, Sense } from './sense'
import { commerce } from './topics/commerce'
import { ids } from './topics/ids'
import { measures } from './topics/measures'
import { people } from './topics/people'
import { places } from './topics/places'
import { responses } from './topics/responses'
import { states } from './topics/states'
import { time } from './topics/time'
import { web } from './topics/web'
import { writing } from './topics/writing'

/** An earlier topic has the first say. Each is read only when those before it have no answer. */
const unread = [responses, ids, people, writing, places, commerce, web, time, states, measures]
const index = new Map<string, Sense[]>()

function readTopic(): boolean {
  const topic = unread.shift()
  if (!topic) return false
  for (const [phrases, sense] of Object.entries(topic())) {
    for (const phrase of phrases.replaceAll(' ', '').split(','))
      index.set(phrase, index.get(phrase)?.concat(sense) ?? [sense])
  }
  return true
}

/** The meaning from the first row that lists a phrase, written without spaces, and suits the field. */
export function lookUp(phrase: string, field: Field): Meaning | undefined {
  let tried = 0
  do {
    const senses = index.get(phrase) ?? []
    while (tried < senses.length) {
      const meaning = senses[tried++]?.(field)
      if (meaning) return meaning
    }
  } while (readTopic())
  return undefined
}
