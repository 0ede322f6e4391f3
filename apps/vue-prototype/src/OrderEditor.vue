<script setup lang="ts">
import { computed, onMounted, reactive, useTemplateRef } from 'vue'
import { Order } from './order'

const { order } = defineProps<{ order: Order }>()
const emit = defineEmits<{ save: [order: Order]; close: [] }>()

const draft = reactive({ ...order, customer: { ...order.customer } })
const parsed = computed(() => Order.safeParse(draft))
const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value?.showModal())

function save(): void {
  if (!parsed.value.success) return
  emit('save', parsed.value.data)
  dialog.value?.close()
}
</script>

<template>
  <dialog ref="dialog" class="panel" aria-labelledby="editor-title" @close="emit('close')">
    <form @submit.prevent="save">
      <h2 id="editor-title">Edit {{ order.orderNumber }}</h2>
      <label>Name <input v-model="draft.customer.name" /></label>
      <label>Email <input v-model="draft.customer.email" /></label>
      <label>
        Status
        <select v-model="draft.status">
          <option v-for="status in Order.shape.status.options" :key="status">{{ status }}</option>
        </select>
      </label>
      <p v-if="parsed.error" role="alert">{{ parsed.error.issues[0]?.message }}</p>
      <footer>
        <button type="button" @click="dialog?.close()">Cancel</button>
        <button class="primary" :disabled="!parsed.success">Save</button>
      </footer>
    </form>
  </dialog>
</template>
