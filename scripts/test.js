import { findBrowser } from './browser.js'
import { attempt, npm, npmCommand, setUp } from './setup.js'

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
