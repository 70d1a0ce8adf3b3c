import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { findBrowser } from './browser.js'
import { npm, ROOT, setUp } from './setup.js'

setUp()
const peers = join(ROOT, 'bench', 'peers')
if (!existsSync(join(peers, 'node_modules')))
  npm('ci', `--prefix=${peers}`, '--ignore-scripts', '--loglevel=error')
process.env.FAREFRONT_CHROMIUM = findBrowser()
npm('exec', '--', 'tsx', 'bench/run.ts', ...process.argv.slice(2))
