import { join } from 'node:path'
import { runDesktop } from './hosts/desktop/app'

runDesktop(join(__dirname, '..', '..'))
