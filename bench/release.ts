import { execFileSync, execSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { type Cost, measure, ROOT, SCRATCH } from './support'

const FIRST_RELEASE = 'cceb961'
const FOLDER =
  process.env.FAREFRONT_RELEASE ?? join(ROOT, 'node_modules', '.cache', `release-${FIRST_RELEASE}`)

/** Runs a command of the first release, which is built from this repository's history on first use. */
export function release(...args: string[]): Cost {
  if (!existsSync(join(FOLDER, 'out'))) {
    mkdirSync(FOLDER, { recursive: true })
    const input = execFileSync('git', ['archive', FIRST_RELEASE], { cwd: ROOT, maxBuffer: 2 ** 30 })
    execFileSync('tar', ['x'], { cwd: FOLDER, input })
    execSync('npm ci --loglevel=error', { cwd: FOLDER, stdio: ['ignore', 'ignore', 'inherit'] })
  }
  return measure(join(FOLDER, 'bin', 'farefront.js'), ...args)
}

let projects = 0

/** The path of a project that the first release has stored. */
export function releasedProject(...files: string[]): string {
  const project = join(SCRATCH, `released-${projects++}.farefront`)
  release('import', project, ...files)
  return project
}
