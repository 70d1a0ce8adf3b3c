// npm runs this after `npm ci`, before `npm pack`, and in its own clone when it installs from a git address.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { build, npm, ROOT } from './setup.js'

// In a global install from git, npm hands --global on to the clone, which then gets no build tools.
if (!existsSync(join(ROOT, 'node_modules', 'electron-vite'))) {
  npm('ci', '--global=false', `--prefix=${ROOT}`, '--include=dev', '--ignore-scripts', '--loglevel=error')
}
build()
