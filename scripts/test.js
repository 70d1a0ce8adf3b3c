import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { attempt, npm, npmCommand, setUp } from './setup.js'

const require = createRequire(import.meta.url)

function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

/** A browser that is here, else Playwright's download, else Debian's package. */
function findBrowser() {
  const own = require('@playwright/test').chromium.executablePath()
  const find = () =>
    [process.env.FAREFRONT_CHROMIUM, own, onPath('chromium', 'chromium-browser', 'google-chrome')].find(
      (path) => path && existsSync(path),
    )
  if (!find())
    attempt(...npmCommand('exec', '--', 'playwright', 'install', '--no-shell', 'chromium'), {
      timeout: 300_000,
    })
  if (!find() && onPath('apt-get') && process.getuid?.() === 0 && attempt('apt-get', ['update', '-qq'])) {
    attempt('apt-get', ['install', '-y', '-qq', 'chromium'])
  }
  if (find()) return find()
  console.error('No browser could be installed. Install Chromium, or name one in FAREFRONT_CHROMIUM.')
  return process.exit(1)
}

/** Why the desktop tests cannot run here, if they cannot. */
function desktopObstacle() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return 'there is no display'
  const hasElectron = attempt(...npmCommand('exec', '--', 'node', '-e', "require('electron')"), {
    stdio: 'ignore',
  })
  return hasElectron ? null : 'Electron could not be downloaded'
}

setUp()
npm('run', '--silent', 'test:unit')
process.env.FAREFRONT_CHROMIUM = findBrowser()
const obstacle = desktopObstacle()
if (obstacle && process.env.FAREFRONT_REQUIRE_DESKTOP)
  throw new Error(`The desktop tests cannot run: ${obstacle}.`)
npm('run', '--silent', 'test:e2e', '--', ...(obstacle ? ['--project=browser'] : []))
if (obstacle)
  console.error(
    `The desktop tests were skipped, because ${obstacle}. The same tests ran in the browser host.`,
  )
