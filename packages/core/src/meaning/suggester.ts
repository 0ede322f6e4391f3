// Meaning, as the engine sees it.
import type { Suggester } from '../suggest/suggester'
import { explainField, explainObject } from './explain'
import { lengthOfList, readingOf, toldPresence, usualPresence } from './relate'
import { FieldSuggestion, recordAt } from './suggestion'

/** Believable values from the names of fields, and fields that agree. */
export const meaning: Suggester = {
  prepare: (name, type, description) => new FieldSuggestion(name, type, description),
  explain: explainField,
  explainObject,

  isPresent(name, place, { realistic, ahead }) {
    const record = recordAt(name.item, name.owner, place)
    const sense = record && readingOf(record).sense(name.key)
    if (!sense) return ahead?.isPresent(place) ?? true
    return (
      toldPresence(sense, record) ?? ahead?.isPresent(place) ?? (!realistic || usualPresence(sense, record))
    )
  },

  length(name, place, { realistic, ahead }, drawn, isOpen) {
    const [record, usual] = [
      recordAt(name.item, name.owner, place),
      (isOpen ? ahead?.length(place) : undefined) ?? drawn,
    ]
    const sense = record && readingOf(record).sense(name.key)
    return sense ? lengthOfList(sense, record, usual, realistic && isOpen) : usual
  },
}
