import type { ReactElement } from 'react'
import type { Order } from './order'
import './order-card.css'

const money = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' })
const day = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' })

export function OrderCard(order: Order): ReactElement {
  const { orderNumber, status, placedAt, discountPercent, isGift, deliveryInstructions, customer, items } =
    order
  const subtotal = items.reduce((sum, item) => sum + item.price * item.quantity, 0)
  const discount = Math.round(subtotal * discountPercent) / 100
  return (
    <article className="order" aria-label={`Order ${orderNumber}`}>
      <header>
        <div>
          <h2>{orderNumber}</h2>
          <time dateTime={placedAt.toISOString()}>{day.format(placedAt)}</time>
        </div>
        {isGift && <span className="badge">Gift</span>}
        <span className="badge" data-status={status}>
          {status}
        </span>
      </header>
      <address>
        <img src={customer.avatarUrl} alt="" />
        <strong>{customer.name}</strong>
        {customer.email}
      </address>
      <table>
        <tbody>
          {items.map((item, i) => (
            <tr key={i}>
              <td>
                {item.productName} <span className="quantity">× {item.quantity}</span>
              </td>
              <td>{money.format(item.price * item.quantity)}</td>
            </tr>
          ))}
          {discount > 0 && (
            <tr className="discount">
              <td>Discount, {discountPercent}%</td>
              <td>{money.format(-discount)}</td>
            </tr>
          )}
        </tbody>
        <tfoot>
          <tr>
            <td>Total</td>
            <td>{money.format(subtotal - discount)}</td>
          </tr>
        </tfoot>
      </table>
      {deliveryInstructions && <footer>{deliveryInstructions}</footer>}
    </article>
  )
}
