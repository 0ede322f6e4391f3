import { mockPlugin } from '@mocksmith/vue'
import { createApp } from 'vue'
import OrdersPage from './OrdersPage.vue'
import './style.css'

createApp(OrdersPage).use(mockPlugin, { delay: 600, images: 'inline' }).mount('#app')
