import { useMemo, useRef, type ReactElement } from 'react'
import type { Job } from '../engine/job'
import { useJob } from '../engine/use-job'
import logo from '../logo.svg'
import type { Code } from '../presets'
import { linkTo } from '../workspace/link'
import { useWorkspace } from '../workspace/use-workspace'
import { Controls } from './Controls'
import { CopyButton } from './CopyButton'
import { Editor, type EditorHandle } from './Editor'
import { BrokenLink, LinkGate } from './LinkGate'
import { ResultPanel } from './ResultPanel'
import { Sheets } from './Sheets'

export function Playground(): ReactElement {
  const workspace = useWorkspace()
  const { code, settings, isWaiting } = workspace
  const isBlank = code.schema.trim() === ''
  const state = useJob(
    useMemo<Job | undefined>(
      () => (isWaiting || isBlank ? undefined : { ...settings, ...code, images: 'inline' }),
      [settings, code, isWaiting, isBlank],
    ),
  )
  const overrides = useRef<EditorHandle>(null)

  const editorOf = (part: keyof Code) => ({
    part,
    value: code[part],
    original: workspace.original[part],
    failure: state.failure?.part === part && !state.isBusy ? state.failure : undefined,
    onChange: (text: string) => workspace.edit({ [part]: text }),
  })

  return (
    <div className="page">
      <header className="masthead">
        <img src={logo} alt="" width="34" height="34" />
        <div>
          <h1>
            Mocksmith <span>playground</span>
          </h1>
          <p>Believable mock data from Zod, Valibot, ArkType or JSON Schema.</p>
        </div>
        <Controls settings={settings} onChange={workspace.change} />
        <CopyButton label="Share" done="Link copied" text={() => linkTo({ code, settings })} />
      </header>
      <Sheets workspace={workspace} />
      <main>
        <div className="editors" key={workspace.identity}>
          <Editor
            {...editorOf('schema')}
            label="Schema"
            hint={workspace.isUnsaved ? 'This browser did not save your edit' : 'The last one is mocked'}
            placeholder="Paste a schema, or a JSON Schema document"
          />
          <Editor
            {...editorOf('overrides')}
            ref={overrides}
            label="Overrides"
            hint="A deep partial of its input"
            placeholder="{ name: 'Ada' }"
          />
        </div>
        {isWaiting ? (
          <LinkGate onRun={workspace.acceptLink} onDismiss={workspace.dismissLink} />
        ) : workspace.isLinkBroken ? (
          <BrokenLink onDismiss={workspace.dismissLink} />
        ) : (
          <ResultPanel
            {...state}
            settings={settings}
            isBlank={isBlank}
            onChange={workspace.change}
            onClearOverrides={() => overrides.current?.replace('')}
          />
        )}
      </main>
    </div>
  )
}
