import './ui/styles/tokens.css'
import './ui/styles/base.css'
import './ui/styles/controls.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { useNotices } from './state/notices'
import AppWindow from './app/AppWindow.vue'

const app = createApp(AppWindow).use(createPinia())
app.config.errorHandler = (error) => useNotices().report(error)
app.mount('#app')
