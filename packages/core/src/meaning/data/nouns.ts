// What a field can be. The vocabulary gives each key one of these nouns, and each noun has one maker.

/** Held as a string. */
// prettier-ignore
export const TEXT_NOUNS = [
  'word', 'prose', 'mask', 'token', 'topic', 'step', 'label', 'remark', 'article', 'review',
  'first name', 'middle name', 'last name', 'full name', 'nickname', 'initials', 'honorific',
  'sex', 'pronouns', 'username', 'email', 'company name',
  'street address', 'street name', 'second line', 'full address', 'city', 'state', 'state code', 'time zone',
  'country', 'currency', 'language', 'checked code',
  'product name', 'product detail', 'product category', 'error message', 'error code',
  'link', 'slug', 'file', 'code', 'issue key', 'project key',
  'project name', 'repository path', 'release', 'branch',
] as const

/** Held as a number, or as a string that spells one. */
// prettier-ignore
export const NUMBER_NOUNS = [
  'number', 'count', 'scale', 'rating', 'rate', 'share', 'progress', 'position', 'picture side',
  'money', 'price', 'quantity', 'result count', 'error status', 'duration', 'age', 'year', 'birth year',
  'latitude', 'longitude', 'coordinate',
] as const

/** Held as either, but never reckoned with. */
export const CODE_NOUNS = ['id', 'serial', 'postcode', 'phone', 'house number'] as const

/** Held as a `Date`, an ISO string or an epoch. */
export const TIME_NOUNS = [
  'past event',
  'deadline',
  'start',
  'end',
  'upcoming',
  'birth date',
  'any time',
] as const

export type TextNoun = (typeof TEXT_NOUNS)[number]
export type NumberNoun = (typeof NUMBER_NOUNS)[number]
export type CodeNoun = (typeof CODE_NOUNS)[number]
export type TimeNoun = (typeof TIME_NOUNS)[number]
/** `unknown` is a key that says nothing, and `other` a field whose type says it all, such as an enum or an object. */
export type Noun = TextNoun | NumberNoun | CodeNoun | TimeNoun | 'unknown' | 'other'
