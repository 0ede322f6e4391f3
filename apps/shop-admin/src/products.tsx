import { DataTable, List, NumberInput, TextInput } from 'react-admin'
import { DOLLARS, EditForm, search } from './parts'

export function ProductList() {
  return (
    <List filters={[search]}>
      <DataTable>
        <DataTable.Col source="name" />
        <DataTable.Col source="sku" label="SKU" />
        <DataTable.Col source="category" />
        <DataTable.NumberCol source="price" options={DOLLARS} />
        <DataTable.NumberCol source="stock" />
      </DataTable>
    </List>
  )
}

export function ProductEdit() {
  return (
    <EditForm>
      <TextInput source="name" />
      <TextInput source="sku" label="SKU" />
      <NumberInput source="price" />
      <NumberInput source="stock" />
    </EditForm>
  )
}
