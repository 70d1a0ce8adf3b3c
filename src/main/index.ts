import { join } from 'node:path'
import { runDesktop } from './hosts/desktop/app'
import { failToStart } from './hosts/desktop/failure'
import { pageToPrint, runPrinter } from './hosts/desktop/print'

const page = pageToPrint(process.argv)
if (page) runPrinter(page)
else runDesktop(join(__dirname, '..', '..')).catch(failToStart)
