import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { attempt, npmCommand } from './setup.js'

const require = createRequire(import.meta.url)

function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

/** A browser that is here, else Playwright's download, else Debian's package. The headless shell starts much sooner. */
export function findBrowser() {
  const own = require('@playwright/test').chromium.executablePath()
  const find = () =>
    [
      process.env.FAREFRONT_CHROMIUM,
      own,
      onPath('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'),
    ].find((path) => path && existsSync(path))
  if (!find())
    attempt(...npmCommand('exec', '--', 'playwright', 'install', '--no-shell', 'chromium'), {
      timeout: 300_000,
    })
  if (!find() && onPath('apt-get') && process.getuid?.() === 0 && attempt('apt-get', ['update', '-qq'])) {
    attempt('apt-get', ['install', '-y', '-qq', 'chromium-headless-shell'])
  }
  if (find()) return find()
  console.error('No browser could be installed. Install Chromium, or name one in FAREFRONT_CHROMIUM.')
  return process.exit(1)
}
