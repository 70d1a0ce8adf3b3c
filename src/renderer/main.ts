import './styles/tokens.css'
import './styles/base.css'
import './styles/controls.css'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import { useNotices } from './notices/store'
import AppWindow from './shell/AppWindow.vue'

const app = createApp(AppWindow).use(createPinia())
app.config.errorHandler = (error) => useNotices().report(error)
app.mount('#app')
