import { z } from 'zod'
import { LOCALE_NAMES, type Settings } from '../engine/job'
import type { Code } from '../presets'

// What comes from storage or a link may be old or broken, so it is parsed.

export const CodeSchema: z.ZodType<Code> = z.object({ schema: z.string(), overrides: z.string() })

export const SettingsSchema: z.ZodType<Settings> = z.object({
  seed: z.string().catch('1'),
  count: z.string().catch('1'),
  locale: z.enum(Object.keys(LOCALE_NAMES) as Settings['locale'][]).catch('en'),
  realistic: z.boolean().catch(false),
  side: z.enum(['output', 'input']).catch('output'),
  tab: z.enum(['mock', 'cases', 'invalid']).catch('mock'),
})

export const FIRST_SETTINGS: Settings = SettingsSchema.parse({})

/** All that decides a result. */
export interface Work {
  readonly code: Code
  readonly settings: Settings
}

export const WorkSchema: z.ZodType<Work> = z.object({ code: CodeSchema, settings: SettingsSchema })
