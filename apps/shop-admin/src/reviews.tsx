import {
  AutocompleteInput,
  Create,
  DataTable,
  FormDataConsumer,
  HttpError,
  Labeled,
  List,
  ReferenceField,
  ReferenceInput,
  required,
  SelectInput,
  SimpleForm,
  TextInput,
  useDataProvider,
  useGetOne,
  useNotify,
} from 'react-admin'
import { Day, EditForm, NEWEST_FIRST, ONE_LINE, Opener, search, Table, WIDE_ONLY } from './parts'

interface Order {
  id: number
  orderNumber: string
  customer: { id: number; name: string }
  items: { productId: number; name: string }[]
}

const starsOf = (rating: number) => '★'.repeat(rating)
const RATINGS = [5, 4, 3, 2, 1].map((id) => ({ id, name: starsOf(id) }))

export function ReviewList() {
  return (
    <List filters={[search]} sort={NEWEST_FIRST}>
      <Table>
        <DataTable.Col source="createdAt" label="Written" sx={ONE_LINE}>
          <Opener source="createdAt">
            <Day source="createdAt" />
          </Opener>
        </DataTable.Col>
        <DataTable.Col source="product.name" label="Product">
          <ReferenceField source="productId" reference="products" />
        </DataTable.Col>
        <DataTable.Col source="customer.name" label="Customer" sx={WIDE_ONLY}>
          <ReferenceField source="customerId" reference="customers" />
        </DataTable.Col>
        <DataTable.Col source="rating" render={({ rating }) => starsOf(rating)} />
        <DataTable.Col source="comment" sx={WIDE_ONLY} />
      </Table>
    </List>
  )
}

export function ReviewCreate() {
  const notify = useNotify()
  const dataProvider = useDataProvider()
  const byBuyer = async (review: { orderId: number }) => {
    const { data } = await dataProvider.getOne<Order>('orders', { id: review.orderId })
    return { ...review, customerId: data.customer.id }
  }
  const onError = (error: Error) => {
    const isDuplicate = error instanceof HttpError && error.status === 409
    notify(isDuplicate ? 'That customer has reviewed this product already' : error.message, { type: 'error' })
  }
  return (
    <Create redirect="list" transform={byBuyer} mutationOptions={{ onError }}>
      <SimpleForm>
        <ReferenceInput
          source="orderId"
          reference="orders"
          filter={{ status: 'delivered' }}
          sort={NEWEST_FIRST}
        >
          <AutocompleteInput
            optionText={({ orderNumber, customer }: Order) => `${orderNumber}, ${customer.name}`}
            filterToQuery={(text) => ({ q: text.split(',')[0] })}
            validate={required()}
          />
        </ReferenceInput>
        <FormDataConsumer<{ orderId?: number }>>
          {({ formData }) => <ProductInput orderId={formData.orderId} />}
        </FormDataConsumer>
        <Opinion />
      </SimpleForm>
    </Create>
  )
}

function ProductInput({ orderId }: { orderId: number | undefined }) {
  const { data } = useGetOne<Order>('orders', { id: orderId }, { enabled: Boolean(orderId) })
  const choices = data?.items.map(({ productId, name }) => ({ id: productId, name })) ?? []
  const isInOrder = (value: unknown) =>
    choices.some(({ id }) => id === value) ? undefined : 'Choose a product of that order'
  return (
    <SelectInput source="productId" label="Product" choices={choices} validate={[required(), isInOrder]} />
  )
}

export function ReviewEdit() {
  return (
    <EditForm>
      <Labeled label="Product">
        <ReferenceField source="productId" reference="products" />
      </Labeled>
      <Labeled label="Order" sx={{ my: 2 }}>
        <ReferenceField source="orderId" reference="orders" />
      </Labeled>
      <Opinion />
    </EditForm>
  )
}

function Opinion() {
  return (
    <>
      <SelectInput source="rating" choices={RATINGS} translateChoice={false} validate={required()} />
      <TextInput source="comment" multiline validate={required()} />
    </>
  )
}
