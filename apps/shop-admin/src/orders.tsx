import { ArrayField, DataTable, List, ReferenceField, ReferenceInput, SelectInput } from 'react-admin'
import { Day, DOLLARS, EditForm, NEWEST_FIRST, search } from './parts'

const STATUSES = ['pending', 'paid', 'shipped', 'delivered', 'cancelled']

const itemsOf = ({ items }: { items: { name: string; quantity: number }[] }) =>
  items.map(({ name, quantity }) => `${quantity} × ${name}`).join(', ')

export function OrderList() {
  const status = <SelectInput key="status" source="status" choices={STATUSES} alwaysOn />
  return (
    <List filters={[search, status]} sort={NEWEST_FIRST}>
      <DataTable>
        <DataTable.Col source="orderNumber" label="Order" sx={{ whiteSpace: 'nowrap' }} />
        <DataTable.Col source="createdAt" label="Placed" field={Day} sx={{ whiteSpace: 'nowrap' }} />
        <DataTable.Col source="customer.name" label="Customer" sx={{ whiteSpace: 'nowrap' }}>
          <ReferenceField source="customerId" reference="customers" />
        </DataTable.Col>
        <DataTable.Col label="Items" render={itemsOf} />
        <DataTable.Col source="status" />
        <DataTable.NumberCol source="total" options={DOLLARS} />
      </DataTable>
    </List>
  )
}

export function OrderEdit() {
  return (
    <EditForm>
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
    </EditForm>
  )
}
