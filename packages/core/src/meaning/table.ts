import { lazy } from '../text/lazy'
import type { Sense } from './sense'
import { commerce } from './topics/commerce'
import { ids } from './topics/ids'
import { measures } from './topics/measures'
import { people } from './topics/people'
import { places } from './topics/places'
import { states } from './topics/states'
import { time } from './topics/time'
import { web } from './topics/web'
import { writing } from './topics/writing'

const index = lazy(() => {
  const found = new Map<string, Sense[]>()
  for (const topic of [ids, people, places, commerce, web, writing, time, states, measures]) {
    for (const [phrases, sense] of Object.entries(topic())) {
      for (const phrase of phrases.replaceAll(' ', '').split(','))
        found.set(phrase, found.get(phrase)?.concat(sense) ?? [sense])
    }
  }
  return found
})

/** The rows that list a phrase, written without spaces. The first that suits a field decides it. */
export function sensesOf(phrase: string): readonly Sense[] {
  return index().get(phrase) ?? []
}
