// Packages the desktop app. Its arguments go to electron-builder, as in `npm run package -- --linux --dir`.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { npm, ROOT, setUp } from './setup.js'

const manifestOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'))

setUp()
const app = join(ROOT, 'dist', 'app')
rmSync(app, { recursive: true, force: true })
const unbuilt = /better-sqlite3[\\/](deps|src|binding\.gyp)$/
for (const path of ['out', 'resources', 'LICENSE', 'node_modules/better-sqlite3']) {
  cpSync(join(ROOT, path), join(app, path), { recursive: true, filter: (file) => !unbuilt.test(file) })
}

// Electron and Node are dependencies only for those who install from npm. SQLite's own serve only to compile it.
const sqlite = { ...manifestOf('node_modules/better-sqlite3'), dependencies: {} }
const { name, productName, version, description, license, author, main } = manifestOf('.')
const dependencies = { [sqlite.name]: sqlite.version }
const manifest = {
  name,
  productName,
  version,
  description,
  license,
  author,
  main,
  desktopName: `${name}.desktop`,
  dependencies,
}
writeFileSync(join(app, 'package.json'), JSON.stringify(manifest, null, 2))
writeFileSync(join(app, 'node_modules', sqlite.name, 'package.json'), JSON.stringify(sqlite, null, 2))

npm('exec', '--', 'electron-builder', '--config', 'electron-builder.config.js', ...process.argv.slice(2))
