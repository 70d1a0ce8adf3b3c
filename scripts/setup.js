// What `npm start` and `npm test` do first. It runs before anything is installed, so it uses Node 20 alone.
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))

/** Tells whether the command succeeded. */
export function attempt(command, args, options = {}) {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0
}

/** The program and arguments that run npm. On Windows `npm` itself is a batch file, which cannot be spawned. */
export function npmCommand(...args) {
  const script = process.env.npm_execpath
  if (!script) throw new Error('Run this through npm: "npm start" or "npm test".')
  return [process.execPath, [script, ...args]]
}

export function npm(...args) {
  if (!attempt(...npmCommand(...args))) process.exit(1)
}

function changedAt(path) {
  const full = join(ROOT, path)
  if (!existsSync(full)) return 0
  const stats = statSync(full)
  if (!stats.isDirectory()) return stats.mtimeMs
  return Math.max(stats.mtimeMs, ...readdirSync(full).map((name) => changedAt(join(path, name))))
}

/** Installs and builds, where either is missing or out of date. */
export function setUp() {
  if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
    console.error('Installing…')
    npm('ci', '--include=dev', '--loglevel=error')
  }
  build()
}

export function build() {
  const built = Math.min(changedAt('out/main/cli.cjs'), changedAt('out/renderer/index.html'))
  if (
    built <
    Math.max(...['src', 'package.json', 'package-lock.json', 'electron.vite.config.ts'].map(changedAt))
  ) {
    console.error('Building…')
    npm('run', '--silent', 'build')
  }
}
