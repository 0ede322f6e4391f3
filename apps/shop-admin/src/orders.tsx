import {
  ArrayField,
  DataTable,
  Labeled,
  List,
  NumberField,
  RecordRepresentation,
  ReferenceField,
  ReferenceInput,
  SelectInput,
} from 'react-admin'
import {
  Day,
  DOLLARS,
  EditForm,
  NEWEST_FIRST,
  ONE_LINE,
  Opener,
  Picture,
  search,
  Table,
  WIDE_ONLY,
} from './parts'

const STATUSES = ['pending', 'paid', 'shipped', 'delivered', 'cancelled']

const itemsOf = ({ items }: { items: { name: string; quantity: number }[] }) =>
  items.map(({ name, quantity }) => `${quantity} × ${name}`).join(', ')

function CustomerLink() {
  return (
    <ReferenceField source="customerId" reference="customers">
      <Picture source="avatarUrl" isRound />
      <RecordRepresentation />
    </ReferenceField>
  )
}

export function OrderList() {
  const status = <SelectInput key="status" source="status" choices={STATUSES} alwaysOn />
  return (
    <List filters={[search, status]} sort={NEWEST_FIRST}>
      <Table>
        <DataTable.Col source="orderNumber" label="Order" field={Opener} sx={ONE_LINE} />
        <DataTable.Col source="createdAt" label="Placed" field={Day} sx={{ ...ONE_LINE, ...WIDE_ONLY }} />
        <DataTable.Col source="customer.name" label="Customer" sx={ONE_LINE}>
          <CustomerLink />
        </DataTable.Col>
        <DataTable.Col label="Items" render={itemsOf} sx={WIDE_ONLY} />
        <DataTable.Col source="status" />
        <DataTable.NumberCol source="total" options={DOLLARS} />
      </Table>
    </List>
  )
}

export function OrderEdit() {
  return (
    <EditForm>
      <Labeled label="Ordered by" sx={{ mb: 2 }}>
        <CustomerLink />
      </Labeled>
      <ReferenceInput source="customerId" reference="customers" />
      <SelectInput source="status" choices={STATUSES} />
      <ArrayField source="items">
        <DataTable bulkActionButtons={false} rowClick={false}>
          <DataTable.Col label="Product">
            <ReferenceField source="productId" reference="products" />
          </DataTable.Col>
          <DataTable.NumberCol source="quantity" />
          <DataTable.NumberCol source="price" options={DOLLARS} />
        </DataTable>
      </ArrayField>
      <Labeled label="Total" sx={{ mt: 2 }}>
        <NumberField source="total" options={DOLLARS} />
      </Labeled>
    </EditForm>
  )
}
