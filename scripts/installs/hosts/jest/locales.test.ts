import { de, de_AT } from '@faker-js/faker'
import { createMocker, mock } from '@mocksmith/jest'
import * as faker8 from 'faker8'
import { z } from 'zod'

const User = z.object({ lastName: z.string() })

test("faker 9's locales", () => {
  expect(de.person?.last_name?.generic).toContain(mock(User, {}, { locale: de }).lastName)
  expect(de_AT.person?.last_name?.generic).toContain(
    createMocker({ locale: [de_AT, de] }).mock(User).lastName,
  )
})

test("faker 8's locales", () => {
  expect(() => mock(User, {}, { locale: faker8.de })).toThrow(/person\.first_name.*faker 9/)
})
