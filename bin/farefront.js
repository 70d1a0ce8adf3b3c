#!/usr/bin/env node
// Starts the built command line, on the Node that the package brings if the system's is too old for SQLite.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { constants } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const OLDEST_NODE = [22, 14]

const require = createRequire(import.meta.url)
const cli = fileURLToPath(new URL('../out/main/cli.cjs', import.meta.url))

function fail(message) {
  console.error(`error: ${message}`)
  process.exit(1)
}

function bundledNode() {
  try {
    const folder = join(dirname(require.resolve('node/package.json')), 'bin')
    return ['node.exe', 'node'].map((name) => join(folder, name)).find(existsSync)
  } catch {
    return undefined
  }
}

if (!existsSync(cli)) fail('Farefront is not built yet. Run "npm ci" and "npm run build", or "npm start".')

const [major, minor] = process.versions.node.split('.').map(Number)
if ((major - OLDEST_NODE[0] || minor - OLDEST_NODE[1]) >= 0) {
  require(cli)
} else {
  const node = bundledNode()
  if (!node) fail('The Node that Farefront brings was not installed. Run "npm rebuild node", or use Node 24.')
  const child = spawn(node, [cli, ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]))
}
