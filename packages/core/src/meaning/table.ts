import type { Meaning } from './field'
import type { Field, Guesser } from './guesser'
import { codes } from './topics/codes'
import { commerce } from './topics/commerce'
import { ids } from './topics/ids'
import { measures } from './topics/measures'
import { people } from './topics/people'
import { places } from './topics/places'
import { responses } from './topics/responses'
import { software } from './topics/software'
import { states } from './topics/states'
import { time } from './topics/time'
import { web } from './topics/web'
import { writing } from './topics/writing'

/** An earlier topic has the first say. Each is read only when those before it have no answer. */
const unread = [
  responses,
  software,
  ids,
  people,
  writing,
  places,
  codes,
  commerce,
  web,
  time,
  states,
  measures,
]
const index = new Map<string, Guesser[]>()

function readTopic(): boolean {
  const topic = unread.shift()
  if (!topic) return false
  for (const [phrases, guesser] of Object.entries(topic())) {
    for (const phrase of phrases.replaceAll(' ', '').split(','))
      index.set(phrase, index.get(phrase)?.concat(guesser) ?? [guesser])
  }
  return true
}

/** The meaning from the first row that lists a phrase, written without spaces, and suits the field. */
export function lookUp(phrase: string, field: Field): Meaning | undefined {
  let tried = 0
  do {
    const guessers = index.get(phrase) ?? []
    while (tried < guessers.length) {
      const meaning = guessers[tried++]?.(field)
      if (meaning) return meaning
    }
  } while (readTopic())
  return undefined
}
