// A field that is all that its object is about means what the object's key would: `total.amount`, `title.text`.
import type { Key, Keys } from './keys'
import { milestoneNamed } from './milestones'
import { rolesOf } from './roles'
import { identityOf } from './subject'
import { namesAsPair } from './subject-nouns'
import { is } from './words'

/** An object with more fields than this is a record of its own. */
const MOST_FIELDS = 6

/**
 * For such a field, the words to add to its object's key: none for `total.value`, and `at` for `start.dateTime`.
 * `undefined` for any other field.
 */
export function wordsAddedBy({ words, isItem }: Key, keys: Keys): readonly string[] | undefined {
  const { noun, nounWords } = keys
  if (isItem || noun === '' || keys.around.isItem || keys.all.length > MOST_FIELDS) return undefined
  const phrase = words.join('')
  const isState = /^(status|state|type|priority)$/.test(noun) && !keys.isPlural && !namesAsPair(nounWords)
  if (isState && (phrase === noun || phrase === 'name')) return []
  if (keys.find('id')) return undefined
  const isMoney = (): boolean =>
    is(noun, 'money', 'totals') || rolesOf(nounWords, false).some((role) => role.isMoney)
  // `followers.total` counts them, where `fees.total` is money and `results.total` belongs to its page.
  if (keys.isPlural)
    return /^(total|count|totalcount)$/.test(phrase) &&
      !keys.find('limit page pagesize perpage') &&
      !isMoney()
      ? ['count']
      : undefined
  if (is(phrase, 'heldAmount') && !keys.find('name'))
    return (phrase !== 'value' || keys.find('currency currencycode')) && !isMoney() ? ['amount'] : []
  if (is(phrase, 'heldText') && is(noun, 'titled')) return phrase === 'html' ? words : []
  if (/^(href|url|uri|link)$/.test(phrase) && keys.all.length < 3 && !identityOf(keys).subject) return ['url']
  const isEvent = is(noun, 'start', 'end', 'due', 'time') || (noun.endsWith('ed') && milestoneNamed(noun))
  if (!isEvent || !words.every((word) => is(word, 'time'))) return undefined
  // Beside a `date`, a `time` is the time of day.
  return words.includes('date') !== words.includes('time') ? words.slice(-1) : ['at']
}
