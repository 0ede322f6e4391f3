import type { FieldProfile } from '../base/types/profile'

const percent = (share: number): string => `${Math.round(share * 100)}%`

/** What a profile says of a path, in words. `undefined` if that is nothing. */
export function describeFacts(facts: FieldProfile): string | undefined {
  const { same, words, date, forms, range, step, length, filled, empty } = facts
  const said = [
    same && `the same as ${same}`,
    words && `one of ${Object.keys(words).join(', ')}`,
    date && `a date in ${date}`,
    forms && `like ${forms.join(' or ')}`,
    range && `about ${range.join(' to ')}${step ? `, in steps of ${step}` : ''}`,
    facts.letters && `of ${facts.letters} letters`,
    facts.case && `in ${facts.case}`,
    length && `${length.join(' to ')} items`,
    empty && `empty or 0 in ${percent(empty)}`,
    filled !== undefined && filled < 1 && `filled in ${percent(filled)}`,
  ].filter(Boolean)
  return said.length > 0 ? `real values are ${said.join('; ')}` : undefined
}
