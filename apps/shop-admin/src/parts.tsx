import type { MouseEvent, ReactNode } from 'react'
import {
  DataTable,
  DateField,
  Edit,
  Link,
  SaveButton,
  SearchInput,
  SimpleForm,
  Toolbar,
  useCreatePath,
  useRecordContext,
  useResourceContext,
} from 'react-admin'
import { Delete } from './delete'

export const DOLLARS = { style: 'currency', currency: 'USD' } as const
export const NEWEST_FIRST = { field: 'createdAt', order: 'DESC' } as const

/** The style of a column for which a phone has no room. */
export const WIDE_ONLY = { display: { xs: 'none', md: 'table-cell' } } as const
export const ONE_LINE = { whiteSpace: { md: 'nowrap' } } as const

export const search = <SearchInput key="q" source="q" alwaysOn />

export function Day({ source }: { source: string }) {
  return <DateField source={source} options={{ dateStyle: 'medium' }} />
}

/** Rows are deleted one at a time, from their own page, which says what goes with each. */
export function Table({ children }: { children: ReactNode }) {
  return (
    <DataTable bulkActionButtons={false} sx={{ '& td, & th': { px: { xs: 1, md: 2 } } }}>
      {children}
    </DataTable>
  )
}

/** A link to the row's own page. A click anywhere in the row leads there too, but no key does. */
export function Opener({ source, children }: { source: string; children?: ReactNode }) {
  const record = useRecordContext()
  const resource = useResourceContext() as string
  const createPath = useCreatePath()
  return (
    <Link
      to={createPath({ resource, type: 'edit', id: record?.id })}
      onClick={(event: MouseEvent) => event.stopPropagation()}
    >
      {children ?? record?.[source]}
    </Link>
  )
}

export function Picture({ source, isRound = false }: { source: string; isRound?: boolean }) {
  const style = {
    borderRadius: isRound ? '50%' : 4,
    objectFit: 'cover',
    verticalAlign: 'middle',
    marginRight: 8,
  } as const
  return <img src={useRecordContext()?.[source]} alt="" width={24} height={24} style={style} />
}

/** Waits for the API's answer, so that an error from it is shown at its field. */
export function EditForm({ children }: { children: ReactNode }) {
  const toolbar = (
    <Toolbar sx={{ justifyContent: 'space-between' }}>
      <SaveButton />
      <Delete />
    </Toolbar>
  )
  return (
    <Edit mutationMode="pessimistic">
      <SimpleForm toolbar={toolbar}>{children}</SimpleForm>
    </Edit>
  )
}
