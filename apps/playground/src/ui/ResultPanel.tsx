import { memo, useState, type ReactElement } from 'react'
import type { Result } from '../engine/job'
import type { JobState } from '../engine/use-job'
import { CaseList } from './CaseList'
import type { SettingsProps } from './Controls'
import { ExportButtons } from './ExportButtons'
import { JsonView } from './JsonView'
import { Switch } from './Switch'
import { TableView } from './TableView'
import { Tabs } from './Tabs'

type View = 'json' | 'table'

interface Props extends SettingsProps, JobState {
  readonly isBlank: boolean
  readonly onClearOverrides: () => void
}

export function ResultPanel({
  settings,
  onChange,
  result,
  failure,
  isBusy,
  isBlank,
  onClearOverrides,
}: Props): ReactElement {
  const [view, setView] = useState<View>('json')
  const { tab } = settings
  const side = ({ mock: settings.side, cases: 'output', invalid: 'input' } as const)[tab]
  return (
    <section className="panel result">
      <div className="bar">
        <Tabs value={tab} onChange={(chosen) => onChange({ tab: chosen })} />
        <div className="switches">
          <Switch
            label="Side"
            choices={{ output: 'Output', input: 'Input' }}
            value={side}
            disabled={tab !== 'mock'}
            onChange={(chosen) => onChange({ side: chosen })}
          />
          <Switch label="View" choices={{ json: 'JSON', table: 'Table' }} value={view} onChange={setView} />
        </div>
      </div>
      {failure && (
        <div className="failure" role="alert">
          <strong>{failure.title}</strong>
          <pre tabIndex={0}>{failure.message}</pre>
          {failure.part === 'overrides' && (
            <p>
              The mistake is in the Overrides box. <button onClick={onClearOverrides}>Clear overrides</button>
            </p>
          )}
          {result && <small>Below is the last good result.</small>}
        </div>
      )}
      <div
        id="result"
        className="result-body"
        role="tabpanel"
        aria-labelledby={`tab-${tab}`}
        aria-busy={isBusy}
        tabIndex={0}
      >
        {result ? (
          <ResultBody result={result} view={view} />
        ) : (
          !failure && (
            <p className="note">
              {isBlank ? 'Paste or type a schema to see its mock.' : 'Making the first mock…'}
            </p>
          )
        )}
      </div>
      <div className="bar footer">
        <code title={result?.call}>{result?.call}</code>
        <ExportButtons value={result?.value} />
      </div>
    </section>
  )
}

/** Memoised, so that typing stays quick beside a long result. */
const ResultBody = memo(function ResultBody({
  result: { value, cases },
  view,
}: {
  result: Result
  view: View
}) {
  if (cases?.length === 0) return <p className="note">This schema has no such cases.</p>
  if (view === 'json') return cases ? <CaseList cases={cases} /> : <JsonView value={value} />
  const items = 'items' in value && value.items.length > 0 ? value.items : [value]
  return (
    <TableView
      heading={cases ? 'case' : '#'}
      rows={cases ?? items.map((item, i) => ({ name: String(i), value: item }))}
    />
  )
})
