import { DataTable, List, ReferenceField } from 'react-admin'
import { Day, NEWEST_FIRST, search } from './parts'

export function ReviewList() {
  return (
    <List filters={[search]} sort={NEWEST_FIRST}>
      <DataTable>
        <DataTable.Col source="createdAt" label="Written" field={Day} sx={{ whiteSpace: 'nowrap' }} />
        <DataTable.Col source="product.name" label="Product">
          <ReferenceField source="productId" reference="products" />
        </DataTable.Col>
        <DataTable.Col source="customer.name" label="Customer">
          <ReferenceField source="customerId" reference="customers" />
        </DataTable.Col>
        <DataTable.Col source="rating" render={({ rating }) => '★'.repeat(rating)} />
        <DataTable.Col source="comment" />
      </DataTable>
    </List>
  )
}
