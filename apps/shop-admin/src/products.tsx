import { DataTable, List, NumberInput, TextInput } from 'react-admin'
import { DOLLARS, EditForm, Opener, Picture, search, Table, WIDE_ONLY } from './parts'

export function ProductList() {
  return (
    <List filters={[search]}>
      <Table>
        <DataTable.Col source="name">
          <Picture source="imageUrl" />
          <Opener source="name" />
        </DataTable.Col>
        <DataTable.Col source="sku" label="SKU" sx={WIDE_ONLY} />
        <DataTable.Col source="category" sx={WIDE_ONLY} />
        <DataTable.NumberCol source="price" options={DOLLARS} />
        <DataTable.NumberCol source="stock" />
      </Table>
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
