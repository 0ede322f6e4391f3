import { useEffect, useState } from 'react'
import { z } from 'zod'
import type { Settings } from '../engine/job'
import { PRESETS, type Code } from '../presets'
import { forgetLink, workInLink } from './link'
import { load, save } from './storage'
import { CodeSchema, FIRST_SETTINGS, SettingsSchema, type Work } from './work'

/** The sheets that are no preset: one for the reader's own schema, and one for the last link that was run. */
export const BLANK = 'Blank'
export const SHARED = 'Shared link'

const NO_CODE: Code = { schema: '', overrides: '' }
const SHEETS = [BLANK, SHARED, ...PRESETS.map(({ name }) => name)]

export interface Workspace extends Work {
  /** The name of the sheet that is open. Each keeps its edits, so a look at another loses nothing. */
  readonly sheet: string
  /** What Reset returns to. */
  readonly original: Code
  /** Changes whenever the editors must show other code. */
  readonly identity: string
  /** Set while the code is from a link that the reader has not yet chosen to run. */
  readonly isWaiting: boolean
  readonly isLinkBroken: boolean
  readonly isUnsaved: boolean
  readonly hasShared: boolean
  open(sheet: string): void
  edit(changes: Partial<Code>): void
  change(changes: Partial<Settings>): void
  acceptLink(): void
  dismissLink(): void
}

/** What is being edited. It is kept in the browser, apart from a link's code until that is accepted. */
export function useWorkspace(): Workspace {
  const [sheet, setSheet] = useState(() => load('sheet', z.enum(SHEETS)) ?? PRESETS[0].name)
  const [settings, setSettings] = useState(() => load('settings', SettingsSchema) ?? FIRST_SETTINGS)
  const [drafts, setDrafts] = useState(() =>
    Object.fromEntries(SHEETS.map((name) => [name, load(`draft/${name}`, CodeSchema)])),
  )
  const [isUnsaved, setUnsaved] = useState(false)
  const [link, setLink] = useState(workInLink)
  const [arrivals, setArrivals] = useState(0)
  useEffect(() => {
    const arrive = (): void => {
      setLink(workInLink())
      setArrivals((count) => count + 1)
    }
    addEventListener('hashchange', arrive)
    return () => removeEventListener('hashchange', arrive)
  }, [])

  const offer = link === 'broken' ? undefined : link
  const original = PRESETS.find(({ name }) => name === sheet)?.code ?? NO_CODE
  const code = drafts[sheet] ?? original

  const dismissLink = (): void => {
    forgetLink()
    setLink(undefined)
  }
  const open = (name: string): void => {
    dismissLink()
    setSheet(name)
    save('sheet', name)
  }
  const keepDraft = (name: string, draft: Code): void => {
    setDrafts({ ...drafts, [name]: draft })
    // An unedited preset is not stored, so that it follows later versions of this page.
    const isUnedited =
      name === sheet && draft.schema === original.schema && draft.overrides === original.overrides
    setUnsaved(!save(`draft/${name}`, isUnedited ? undefined : draft))
  }
  const keepSettings = (next: Settings): void => {
    setSettings(next)
    save('settings', next)
  }
  const shared = { isUnsaved, isLinkBroken: link === 'broken', open, dismissLink }

  if (offer) {
    return {
      ...shared,
      ...offer,
      sheet: SHARED,
      original: offer.code,
      identity: `link ${arrivals}`,
      isWaiting: true,
      hasShared: true,
      edit: (changes) => setLink({ ...offer, code: { ...offer.code, ...changes } }),
      change: (changes) => setLink({ ...offer, settings: { ...offer.settings, ...changes } }),
      acceptLink() {
        keepDraft(SHARED, offer.code)
        keepSettings(offer.settings)
        open(SHARED)
      },
    }
  }
  return {
    ...shared,
    code,
    settings,
    sheet,
    original,
    identity: sheet,
    isWaiting: false,
    hasShared: sheet === SHARED || drafts[SHARED] !== undefined,
    edit: (changes) => keepDraft(sheet, { ...code, ...changes }),
    change: (changes) => keepSettings({ ...settings, ...changes }),
    acceptLink: dismissLink,
  }
}
