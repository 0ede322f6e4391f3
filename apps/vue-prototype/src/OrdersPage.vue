<script setup lang="ts">
import { list, useMockQuery } from '@mocksmith/vue'
import { ref } from 'vue'
import { z } from 'zod'
import { Order } from './order'
import OrderEditor from './OrderEditor.vue'
import OrdersTable from './OrdersTable.vue'

const isDown = ref(false)
const editing = ref<Order>()

const {
  data: orders,
  error,
  isLoading,
  refetch,
} = useMockQuery(z.array(Order), list(8), () => ({
  error: isDown.value && 'The order service is not responding.',
}))

function save(edited: Order): void {
  orders.value = orders.value?.map((order) => (order.id === edited.id ? edited : order))
}
</script>

<template>
  <main>
    <header>
      <div>
        <h1>Orders</h1>
        <p>No back end: every row comes from one Zod schema.</p>
      </div>
      <label><input v-model="isDown" type="checkbox" /> Simulate an outage</label>
      <button @click="refetch">Reload</button>
    </header>

    <p v-if="isLoading" class="panel notice" role="status">Loading orders…</p>
    <div v-else-if="error" class="panel notice" role="alert">
      <p>{{ error.message }}</p>
      <button @click="refetch">Try again</button>
    </div>
    <OrdersTable v-else-if="orders" :orders @edit="editing = $event" />

    <OrderEditor v-if="editing" :order="editing" @save="save" @close="editing = undefined" />
  </main>
</template>
