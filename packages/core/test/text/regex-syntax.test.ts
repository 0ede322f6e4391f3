import { expect, test } from 'vitest'
import { z } from 'zod'
import { validTexts } from './support'

/** Each source matches one text, so a misreading cannot pass by luck. */
const SOURCES: [source: string, flags: string, text: string][] = [
  // Escapes
  [String.raw`a\t\n\v\f\r\0b`, '', 'a\t\n\v\f\r\0b'],
  [String.raw`\x41\u00e9\cJ\cj\.\/`, 'u', 'Aé\n\n./'],
  [String.raw`\u{1f600}{2}\ud83d\ude01{2}😂{2}`, 'u', '😀😀😁😁😂😂'],
  [String.raw`[\b][\-][\]][\ud83d\ude00]`, 'u', '\b-]😀'],
  // Annex B
  [String.raw`\u{3}\xg\u12\p{L}\k<a>\8`, '', 'uuuxgu12p{L}k<a>8'],
  [String.raw`\101\477\08`, '', "A'7\x008"],
  [String.raw`\c1[\c1][\c_]`, '', '\\c1\x11\x1f'],
  ['a{,2}b{c}]}', '', 'a{,2}b{c}]}'],
  [String.raw`(?![\dz])[\d-z]`, '', '-'],
  ['(?=a){2}(?=b)*a', '', 'a'],
  // Quantifiers
  ['a{2}?b{3,3}c{0}(?:){4,}', '', 'aabbb'],
  // References, and what only looks like a group or a reference
  [String.raw`[(]\((?:a)(?=b)(b)\1\2`, '', '((abb\x02'],
  [String.raw`(a)(b)(c)(d)(e)(f)(g)(h)(i)(j)\10\11`, '', 'abcdefghijj\t'],
  [String.raw`\1(a)[\1]`, '', 'a\x01'],
  [String.raw`(?<é>a)(?<\u0062>b)\k<b>\k<\u{e9}>\2`, '', 'abbab'],
  ['a(?<=a)(?<!b)(?<c>c)', '', 'ac'],
  // Classes
  ['[[][-][$][]?', '', '[-$'],
  [String.raw`[[a-c]--[ab]--\d][\w&&[d\]]][^[^e]]`, 'v', 'cde'],
  [String.raw`[\q{on\|\}|off}--\q{off}]`, 'v', 'on|}'],
]

test.each(SOURCES)('/%s/%s is read as the engine reads it', (source, flags, text) => {
  const schema = z.string().regex(new RegExp(`^${source}$`, flags))
  expect(validTexts(schema, 3)).toEqual([text, text, text])
})
