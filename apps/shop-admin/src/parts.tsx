import type { ReactNode } from 'react'
import { DateField, Edit, SearchInput, SimpleForm } from 'react-admin'

export const DOLLARS = { style: 'currency', currency: 'USD' } as const
export const NEWEST_FIRST = { field: 'createdAt', order: 'DESC' } as const

export const search = <SearchInput key="q" source="q" alwaysOn />

export function Day({ source }: { source: string }) {
  return <DateField source={source} options={{ dateStyle: 'medium' }} />
}

/** Waits for the API's answer, so that an error from it is shown at its field. */
export function EditForm({ children }: { children: ReactNode }) {
  return (
    <Edit mutationMode="pessimistic">
      <SimpleForm>{children}</SimpleForm>
    </Edit>
  )
}
