// npm runs this after `npm ci`, before `npm pack`, and in its own clone when it installs from a git address.
import { existsSync, lstatSync, readdirSync, realpathSync, renameSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'
import { build, npm, ROOT } from './setup.js'

/**
 * In a global install from git, npm hands --global on to the install that it runs in its temporary clone. That one
 * puts a link to the clone in place of the folder that the real install is filling, so the folder is put back.
 */
function undoGlobalLink() {
  const prefix = process.env.npm_config_global_prefix ?? ''
  const folder =
    process.platform === 'win32' ? join(prefix, 'node_modules') : join(prefix, 'lib', 'node_modules')
  const link = join(folder, 'farefront')
  if (
    !lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink() ||
    realpathSync(link) !== realpathSync(ROOT)
  )
    return
  unlinkSync(link)
  const setAside = readdirSync(folder).find((name) => name.startsWith('.farefront-'))
  if (setAside) renameSync(join(folder, setAside), link)
}

if (process.env.npm_config_global === 'true' && /git-clone\w+[\\/]?$/.test(ROOT)) undoGlobalLink()
// For the same reason, that clone has no build tools.
if (!existsSync(join(ROOT, 'node_modules', 'electron-vite'))) {
  npm('ci', '--global=false', `--prefix=${ROOT}`, '--include=dev', '--ignore-scripts', '--loglevel=error')
}
build()
