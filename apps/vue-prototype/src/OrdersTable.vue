<script setup lang="ts">
import type { Order } from './order'

defineProps<{ orders: Order[] }>()
defineEmits<{ edit: [order: Order] }>()

const money = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' })
const day = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' })
</script>

<template>
  <div class="panel">
    <table>
      <thead>
        <tr>
          <th>Order</th>
          <th>Customer</th>
          <th>Placed</th>
          <th>Status</th>
          <th class="amount">Total</th>
          <td></td>
        </tr>
      </thead>
      <tbody>
        <tr v-for="order in orders" :key="order.id">
          <td>{{ order.orderNumber }}</td>
          <td>
            <div class="customer">
              <img :src="order.customer.avatarUrl" alt="" />
              <span
                >{{ order.customer.name }}<small>{{ order.customer.email }}</small></span
              >
            </div>
          </td>
          <td>{{ day.format(order.createdAt) }}</td>
          <td>
            <span class="status" :class="order.status">{{ order.status }}</span>
          </td>
          <td class="amount">{{ money.format(order.total) }}</td>
          <td class="amount">
            <button :aria-label="`Edit ${order.orderNumber}`" @click="$emit('edit', order)">Edit</button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
