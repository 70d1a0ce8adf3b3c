// Runs `npm test`, or with `long` what that leaves out.
import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { findBrowser } from './browser.js'
import { attempt, npm, npmCommand, ROOT, setUp } from './setup.js'

/** Why the desktop tests cannot run here, if they cannot. */
function desktopObstacle() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return 'there is no display'
  const hasElectron = attempt(...npmCommand('exec', '--', 'node', '-e', "require('electron')"), {
    stdio: 'ignore',
  })
  return hasElectron ? null : 'Electron could not be downloaded'
}

/** The files whose property tests try only some of their cases in `npm test`. */
function samplingTests() {
  return readdirSync(join(ROOT, 'src'), { recursive: true })
    .map((file) => `src/${file.replaceAll(sep, '/')}`)
    .filter(
      (file) => file.endsWith('.test.ts') && readFileSync(join(ROOT, file), 'utf8').includes('sampled('),
    )
}

const run = (script, ...args) => npm('run', '--silent', script, '--', ...args)
const isLong = process.argv[2] === 'long'

setUp()
process.env.FAREFRONT_TESTS = isLong ? 'long' : 'quick'
// The tests start the program hundreds of times, and this spares each start from compiling it.
process.env.NODE_COMPILE_CACHE ??= join(ROOT, 'node_modules', '.cache', 'compiled')
if (isLong) {
  const sampling = samplingTests()
  run('test:unit', ...sampling)
  run('test:unit', ...sampling.map((file) => `--exclude=${file}`), '--tags-filter=long')
} else {
  run('test:unit', '--tags-filter=!long')
}

process.env.FAREFRONT_CHROMIUM = findBrowser()
const obstacle = desktopObstacle()
if (obstacle && process.env.FAREFRONT_REQUIRE_DESKTOP)
  throw new Error(`The desktop tests cannot run: ${obstacle}.`)
run('test:e2e', ...(obstacle ? ['--project=browser'] : []))
if (obstacle)
  console.error(`The desktop tests were skipped, because ${obstacle}. The browser host was tested.`)
