import type { Command } from 'commander'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { InputError } from '../core/errors'
import { Project } from '../main/project/project'
import { startBrowserHost } from '../main/hosts/browser/server'
import { print, tell } from './output'
import { ROOT } from './root'
import { number } from './settings'

interface OpenOptions {
  browser?: boolean
  open: boolean
  port?: number
}

export function addOpen(program: Command): void {
  program
    .argument('[project]', 'a .farefront file to open')
    .option('--browser', 'serve the app on 127.0.0.1, for a browser')
    .option('--no-open', 'with --browser, only print the address')
    .option('--port <n>', 'with --browser, the port (default: any free one)', number)
    .action(async (named: string | undefined, options: OpenOptions) => {
      if (named && !existsSync(named))
        throw new InputError(`"${named}" is neither a project file nor a command. See farefront --help.`)
      const project = named && resolve(named)
      if (project) Project.open(project).close()
      const obstacle = options.browser ? null : await runDesktop(project)
      if (obstacle) tell(`${obstacle} Farefront opens in your browser instead.`)
      if (options.browser || obstacle) await runBrowser(project, options)
    })
}

/** Runs the desktop app to its end, or says why it cannot run here. */
async function runDesktop(project: string | undefined): Promise<string | null> {
  const { DISPLAY, WAYLAND_DISPLAY, ELECTRON_RUN_AS_NODE: _, ...rest } = process.env
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY)
    return 'This machine has no display for a desktop window.'
  let electron: string
  try {
    // Outside Electron, the package gives the path of its binary, which it downloads on first use.
    electron = createRequire(join(ROOT, 'package.json'))('electron') as string
  } catch {
    return 'Electron, which shows the desktop window, could not be downloaded.'
  }
  const env = { ...rest, DISPLAY, WAYLAND_DISPLAY }
  const app = spawn(electron, [ROOT, ...(project ? [`--project=${project}`] : [])], { stdio: 'inherit', env })
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => app.kill(signal))
  const started = Date.now()
  const [code] = (await once(app, 'exit').catch(() => [1])) as [number | null]
  if (code === 0 || app.killed) return null
  if (Date.now() - started < 10_000) return 'The desktop window could not start on this machine.'
  throw new Error('The desktop app stopped unexpectedly.')
}

async function runBrowser(project: string | undefined, { open, port = 0 }: OpenOptions): Promise<void> {
  const host = await startBrowserHost(ROOT, project, port).catch((error: NodeJS.ErrnoException) => {
    throw new InputError(`Port ${port} cannot be used (${error.code}).`)
  })
  await print(`${host.url}\n`)
  tell('Farefront is running at that address, for this machine only. Press Ctrl+C to stop it.')
  if (open) {
    const openers: Record<string, string[]> = {
      darwin: ['open'],
      win32: ['rundll32', 'url.dll,FileProtocolHandler'],
    }
    const [opener, ...flags] = openers[process.platform] ?? ['xdg-open']
    spawn(opener, [...flags, host.url], { stdio: 'ignore', detached: true })
      .on('error', () => tell('No browser could be started. Open the address yourself.'))
      .unref()
  }
  await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')])
  await host.close()
}
