import { DataTable, List, ReferenceManyCount, ReferenceManyField, TextInput } from 'react-admin'
import { Day, DOLLARS, EditForm, NEWEST_FIRST, Opener, Picture, search, Table, WIDE_ONLY } from './parts'

export function CustomerList() {
  return (
    <List filters={[search]}>
      <Table>
        <DataTable.Col source="name">
          <Picture source="avatarUrl" isRound />
          <Opener source="name" />
        </DataTable.Col>
        <DataTable.Col source="email" sx={WIDE_ONLY} />
        <DataTable.Col source="city" />
        <DataTable.Col source="createdAt" label="Joined" field={Day} sx={WIDE_ONLY} />
        <DataTable.Col label="Orders">
          <ReferenceManyCount reference="orders" target="customerId" />
        </DataTable.Col>
      </Table>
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
        <Table>
          <DataTable.Col source="orderNumber" label="Order" field={Opener} />
          <DataTable.Col source="createdAt" label="Placed" field={Day} sx={WIDE_ONLY} />
          <DataTable.Col source="status" />
          <DataTable.NumberCol source="total" options={DOLLARS} />
        </Table>
      </ReferenceManyField>
    </EditForm>
  )
}
