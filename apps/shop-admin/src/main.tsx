import { http } from 'msw'
import { setupWorker } from 'msw/browser'
import jsonServerProvider from 'ra-data-json-server'
import { Admin, Resource } from 'react-admin'
import { createRoot } from 'react-dom/client'
import { api } from './backend'
import { CustomerEdit, CustomerList } from './customers'
import { OrderEdit, OrderList } from './orders'
import { ProductEdit, ProductList } from './products'
import { ReviewCreate, ReviewEdit, ReviewList } from './reviews'

await setupWorker(http.all('/api/*', ({ request }) => api.handle(request))).start({
  onUnhandledRequest: 'bypass',
  quiet: true,
})

createRoot(document.getElementById('root') as HTMLElement).render(
  <Admin title="Shop admin" dataProvider={jsonServerProvider('/api')} disableTelemetry>
    <Resource name="orders" list={OrderList} edit={OrderEdit} recordRepresentation="orderNumber" />
    <Resource name="customers" list={CustomerList} edit={CustomerEdit} />
    <Resource name="products" list={ProductList} edit={ProductEdit} />
    <Resource name="reviews" list={ReviewList} create={ReviewCreate} edit={ReviewEdit} />
  </Admin>,
)
