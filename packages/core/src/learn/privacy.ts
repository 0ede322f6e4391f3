// What a profile may hold of the records. Repetition proves nothing here: a HAR file holds one person many times.
import { lazy, lazyPattern } from '../base/lazy'
import { singular, wordsOf } from '../base/words'
import { isIdentifier } from '../profile/keys'
import { localeOf } from '../suggest/locale'
import type { Column } from './observe'

/** How far the user lets the words of a path be kept. `named` is a path that `keep` spells out. */
export type Leave = 'none' | 'all' | 'named'

export const anyOf = (words: string): RegExp => new RegExp(`^(?:${words.replace(/\s+/g, '|')})s?$`)

/** Words for a person, whose value or `name` says who. */
export const PERSON =
  anyOf(`user member people person author owner assignee reporter creator reviewer approver
  customer client patient contact employee manager guest student teacher sender recipient actor committer
  buyer seller payer payee holder cardholder driver passenger doctor agent profile account friend follower parent
  child spouse by to from cc bcc who me u in`)
const OWN_NAME =
  anyOf(`(?:first|last|middle|given|family|full|display|nick|user|screen|sur|real|fore)name nick login
  handle alias initial signature first last given family`)
const NAME_KIND = anyOf(
  'first last middle given family full display nick user screen real legal maiden preferred',
)
const SECRET =
  anyOf(`password passwd pass passphrase passcode pwd pin otp secret token jwt credential authorization auth
  cookie session key apikey salt hash nonce cvc cvv`)
const PERSONAL =
  anyOf(`e?mail phone telephone tel mobile cell fax msisdn street addr line[12] address[12]? zip zipcode
  postcode postal ssn passport iban bic last4 birth birthday birthdate dob ip`)
const CATEGORY =
  anyOf(`status state type kind category tier plan level role mode method brand currency country
  language locale timezone zone region unit priority severity stage phase color colour format scope object capability
  feature permission genre department industry channel reason frequency interval platform provider city`)
const PROSE =
  anyOf(`title subject headline summary description body text content message comment note bio about caption
  slug excerpt question answer`)

const MAX_LENGTH = 32
const MAX_WORDS = 3
const PLAIN_WORDS = lazyPattern(String.raw`^[\p{L}\p{M}\d]+(?:(?:[ _./:+-]|, | & )[\p{L}\p{M}\d]+)*[+#.]*$`)
const TITLE_CASE = lazyPattern(String.raw`^\p{Lu}[\p{L}.'-]*,?(?: \p{L}+)* \p{Lu}[\p{L}.'-]*$`)

/** The given names and surnames that faker knows. */
const knownNames = lazy(() => {
  const lists = ['first_name', 'last_name'].flatMap((entry) =>
    Object.values(localeOf(undefined).entry('person', entry) as object),
  )
  return new Set((lists.flat() as string[]).map((name) => name.toLowerCase()))
})

const lastWord = (key: string): string => wordsOf(key).at(-1) ?? ''
const keysOf = ({ steps }: Column): string[] => steps.filter((step) => typeof step === 'string')

export const isCategory = ({ key }: Column): boolean => CATEGORY.test(singular(lastWord(key)))
export const isProse = ({ key }: Column): boolean => PROSE.test(lastWord(key))

/** Whether the path is, or lies under, a credential or a way to reach or identify a person. */
export function isPrivate(column: Column): boolean {
  if (isCategory(column)) return false
  return keysOf(column).some((key) => wordsOf(key).some((word) => SECRET.test(word) || PERSONAL.test(word)))
}

/** Whether the object that holds the path is a person. */
export function isInPerson(column: Column): boolean {
  const siblings = (column.samples[0]?.holder?.keys ?? []).map((key) => wordsOf(String(key)).join(''))
  return (
    PERSON.test(lastWord(keysOf(column).at(-2) ?? '')) ||
    siblings.some((key) => OWN_NAME.test(key) || /^(?:e?mail|phone|avatar|birth|dob$)/.test(key))
  )
}

const isName = ({ key }: Column): boolean => /names?$/.test(lastWord(key))

function namesPerson(column: Column): boolean {
  const [last = '', before] = wordsOf(column.key).reverse()
  if (PERSON.test(last) || OWN_NAME.test(last)) return true
  if (!isName(column)) return false
  return before === undefined ? isInPerson(column) : PERSON.test(before) || NAME_KIND.test(before)
}

/** Decides, for one set of records, which words may be stored. */
export class Privacy {
  /** The parts of the names, logins and emails in the records. They are withheld wherever else they turn up. */
  private readonly personal = new Set<string>()
  private readonly schemaWords = new Set<string>()

  constructor(columns: readonly Column[], names: readonly string[]) {
    for (const name of [...names, ...columns.map(({ key }) => key)])
      for (const word of wordsOf(name)) this.schemaWords.add(singular(word))
    for (const column of columns) {
      const [isPerson, mayBePerson] = [namesPerson(column), isName(column)]
      for (const { value, form } of column.samples) {
        if (typeof value !== 'string' || form.kind === 'choice' || value.includes('://')) continue
        const own =
          isPerson || (mayBePerson && TITLE_CASE().test(value))
            ? value.replace(/@.*/s, '')
            : /^(\S+)@[^\s:]+$/.exec(value)?.[1]
        // In `customer: 'cus_Qx7Lm2'`, nothing is a name.
        if (own === undefined || /^[a-z]+_\w*\d\w*[a-z]\w*$/i.test(own)) continue
        for (const word of lettersOf(own)) if (word.length > 2) this.personal.add(word)
      }
    }
  }

  /** Whether a key of the schema, which is no secret, has this word. */
  isInSchema(word: string): boolean {
    return this.schemaWords.has(singular(word.toLowerCase()))
  }

  /** Whether the text has a word that names someone in the records. */
  namesSomeone(text: string): boolean {
    return lettersOf(text).some((word) => this.personal.has(word) && !this.isInSchema(word))
  }

  /** Whether the text has a word that names someone, in the records or commonly. */
  holdsName(text: string): boolean {
    return lettersOf(text).some(
      (word) => this.personal.has(word) || (knownNames().has(word) && !this.isInSchema(word)),
    )
  }

  /** As `holdsName`, for text whose words may run together, as those of a host do. */
  hidesName(text: string): boolean {
    const lower = text.toLowerCase()
    return [...this.personal].some((word) =>
      word.length > 3 ? lower.includes(word) : lettersOf(text).includes(word),
    )
  }

  /** Whether a whole value may be stored. */
  allowsWord(column: Column, leave: Leave, text: string): boolean {
    if (leave === 'none' || isPrivate(column) || namesPerson(column) || isIdentifier(column.key)) return false
    if (leave === 'all' && (isName(column) || isProse(column))) return false
    const isShort = text.length <= MAX_LENGTH && text.split(' ').length <= MAX_WORDS
    if (!isShort || !PLAIN_WORDS().test(text) || text.replace(/\D/g, '').length > 4) return false
    if (isCategory(column)) return !this.namesSomeone(text)
    return !this.holdsName(text) && !TITLE_CASE().test(text)
  }
}

const lettersOf = (text: string): string[] => wordsOf(text.replace(/\d+/g, ' '))

/** Random digits in the form of a phone number or an account would be somebody's, or else invalid. */
export function isContact({ key }: Column, texts: readonly string[]): boolean {
  const isNamed = wordsOf(key).some((word) => PERSONAL.test(word)) && !/id$/i.test(key)
  return isNamed || texts.some((text) => /^\+\d[\d ().-]{7,}$/.test(text))
}
