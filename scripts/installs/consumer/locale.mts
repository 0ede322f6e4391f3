import { de, de_AT } from '@faker-js/faker'
import { createMocker, mock } from '@mocksmith/core'
import { z } from 'zod'

mock(z.string(), undefined, { locale: de })
createMocker({ locale: [de_AT, de] })

// @ts-expect-error -- a name is no locale
createMocker({ locale: 'de' })
