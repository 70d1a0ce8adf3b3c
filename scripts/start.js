import { setUp } from './setup.js'

setUp()
await import('../bin/farefront.js')
