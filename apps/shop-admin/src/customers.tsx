import { DataTable, List, ReferenceManyCount, ReferenceManyField, TextInput } from 'react-admin'
import { Day, DOLLARS, EditForm, NEWEST_FIRST, search } from './parts'

export function CustomerList() {
  return (
    <List filters={[search]}>
      <DataTable>
        <DataTable.Col source="name" />
        <DataTable.Col source="email" />
        <DataTable.Col source="city" />
        <DataTable.Col source="createdAt" label="Joined" field={Day} />
        <DataTable.Col label="Orders">
          <ReferenceManyCount reference="orders" target="customerId" />
        </DataTable.Col>
      </DataTable>
    </List>
  )
}

export function CustomerEdit() {
  return (
    <EditForm>
      <TextInput source="name" />
      <TextInput source="email" />
      <TextInput source="city" />
      <ReferenceManyField reference="orders" target="customerId" sort={NEWEST_FIRST}>
        <DataTable bulkActionButtons={false}>
          <DataTable.Col source="orderNumber" label="Order" />
          <DataTable.Col source="createdAt" label="Placed" field={Day} />
          <DataTable.Col source="status" />
          <DataTable.NumberCol source="total" options={DOLLARS} />
        </DataTable>
      </ReferenceManyField>
    </EditForm>
  )
}
