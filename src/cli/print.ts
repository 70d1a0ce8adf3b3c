import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { InputError } from '../core/errors'
import type { Host } from '../main/session/host'
import { whileWanted } from '../system/waiting'
import { ROOT } from './root'

const INSTEAD = 'Write the report as .html and print that from a browser, or export the PDF from the window.'

/** The desktop runtime, if it is here. A report is no reason to download it. */
function desktopRuntime(): string | null {
  if (process.versions.electron) return process.execPath
  try {
    // Outside Electron, the package gives only the path of its binary.
    const fromPackage = createRequire(join(ROOT, 'package.json'))
    const isHere =
      process.env.ELECTRON_OVERRIDE_DIST_PATH ||
      existsSync(join(dirname(fromPackage.resolve('electron')), 'dist'))
    const path = isHere ? (fromPackage('electron') as string) : ''
    return existsSync(path) ? path : null
  } catch {
    return null
  }
}

/** Prints by starting the desktop app with no window. Fails at once where that cannot be done. */
export function desktopPrinter(): NonNullable<Host['printPdf']> {
  const runtime = desktopRuntime()
  if (!runtime)
    throw new InputError(
      `A PDF is printed by the desktop app, whose runtime is not on this machine. ${INSTEAD}`,
    )
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env
  if (process.platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY)
    throw new InputError(
      `A PDF is printed by the desktop app, which needs a display, if only that of xvfb-run. ${INSTEAD}`,
    )
  return async (page, task) => {
    const app = spawn(runtime, [ROOT, `--print-page=${JSON.stringify(page)}`], { stdio: 'ignore', env })
    const ended = once(app, 'exit').catch(() => [1])
    const [code] = await whileWanted(ended, task).finally(() => (app.kill('SIGKILL'), ended))
    if (code !== 0)
      throw new InputError(`The desktop app, which prints a PDF, could not run on this machine. ${INSTEAD}`)
    return readFileSync(`${page.path}.pdf`)
  }
}
