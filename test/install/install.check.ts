// Installs and packages the committed project as a user would. It needs npm's registry, so `npm test` leaves it out.
import { chromium, expect as expectPage } from '@playwright/test'
import { type ChildProcessWithoutNullStreams, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'
import { pathToFileURL } from 'node:url'
import { expect, it, onTestFinished, vi } from 'vitest'
import { frontierOf, ROOT, scratch, townProject, townZip } from '../support/program'

/** Set where Electron's runtime comes from a folder, not from its download. */
const RUNTIME = process.env.ELECTRON_OVERRIDE_DIST_PATH
const SQLITE_BUILD = join('node_modules', 'better-sqlite3', 'build')

/** A user's shell: the system's own Node, and nothing of this checkout. */
const userEnvironment = (home: string) => ({
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|NODE$|NODE_ENV)/i.test(name)),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  FAREFRONT_HOME: home,
})

async function lineOf(stream: Readable, pattern: RegExp) {
  for await (const line of createInterface(stream))
    if (pattern.test(line)) return pattern.exec(line)?.[0] ?? ''
  throw new Error(`The program ended without printing ${pattern}.`)
}

function started(child: ChildProcessWithoutNullStreams) {
  const exit = once(child, 'exit')
  const stop = async () => void (child.kill(), await exit)
  onTestFinished(stop)
  return { stdout: child.stdout, stderr: child.stderr, stop }
}

it.each(['a tarball', 'a git address'])(
  'installed from %s, farefront answers a query and opens the app',
  async (source) => {
    const [folder, prefix, home] = [scratch(), scratch(), scratch()]
    const options = { cwd: folder, env: userEnvironment(home), encoding: 'utf8' } as const
    if (source === 'a tarball')
      execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: ROOT })
    const address =
      source === 'a tarball' ? join(folder, readdirSync(folder)[0]) : `git+${pathToFileURL(ROOT)}`
    execFileSync(
      'npm',
      ['install', '--global', '--prefix', prefix, '--loglevel=error', '--prefer-offline', address],
      options,
    )

    const [farefront, project] = [join(prefix, 'bin', 'farefront'), join(folder, 'town.farefront')]
    execFileSync(farefront, ['import', project, await townZip()], options)
    const answer = JSON.parse(
      execFileSync(farefront, ['query', project, '--from', 'A', '--to', 'C', '--json'], options),
    )
    expect(frontierOf(answer)).toEqual(['600 5.00 x1', '1800 2.00 x3'])
    execFileSync(farefront, ['report', project, '--from', 'A', '--to', 'C', '--out', 'chart.png'], options)
    expect(readFileSync(join(folder, 'chart.png')).subarray(1, 4).toString()).toBe('PNG')

    const host = started(spawn(farefront, ['--browser', '--no-open'], options))
    expect(await (await fetch(await lineOf(host.stdout, /^http.*/))).text()).toContain(
      '<title>Farefront</title>',
    )
    await host.stop()

    if (RUNTIME)
      cpSync(join(ROOT, SQLITE_BUILD), join(prefix, 'lib', 'node_modules', 'farefront', SQLITE_BUILD), {
        recursive: true,
      })
    const desktop = started(spawn(farefront, [project, '--no-open'], options))
    // The project is opened only when the page asks for it, and only the desktop host makes a folder of its own.
    const settings = join(home, 'settings.json')
    await vi.waitUntil(
      () => existsSync(settings) && JSON.parse(readFileSync(settings, 'utf8')).current === project,
      120_000,
    )
    expect(readdirSync(home)).toContain('desktop')
    await desktop.stop()
  },
)

it('the unpacked Linux app opens a project that it is given, searches it and imports the sample', async ({
  skip,
}) => {
  skip(process.platform !== 'linux')
  const [output, runtime] = [scratch(), scratch()]
  if (RUNTIME)
    cpSync(RUNTIME, runtime, {
      recursive: true,
      filter: (path) => path !== join(RUNTIME, 'resources', 'app'),
    })
  const flags = [`-c.directories.output=${output}`, ...(RUNTIME ? [`-c.electronDist=${runtime}`] : [])]
  onTestFinished(() => rmSync(join(ROOT, 'dist', 'app'), { recursive: true, force: true }))
  execFileSync('npm', ['run', 'package', '--', '--linux', '--dir', ...flags], { cwd: ROOT })

  const args = ['--remote-debugging-port=0', await townProject()]
  const app = started(
    spawn(join(output, 'linux-unpacked', 'farefront'), args, { env: userEnvironment(scratch()) }),
  )
  const browser = await chromium.connectOverCDP(await lineOf(app.stderr, /ws:\/\/127\.0\.0\.1.*/), {
    noDefaults: true,
  })
  const [context] = browser.contexts()
  const page = context.pages()[0] ?? (await context.waitForEvent('page'))
  for (const [end, name] of [
    ['Origin', 'Praça'],
    ['Destination', 'Quay'],
  ]) {
    await page.getByRole('combobox', { name: end }).fill(name)
    await page.getByRole('option', { name }).click()
  }
  const answer = page.getByRole('region', { name: 'Answer' })
  await expectPage(answer).toContainText('2 points · 4 journeys', { timeout: 30_000 })
  await page.getByRole('button', { name: 'Menu' }).click()
  await page.getByRole('menuitem', { name: 'Open the sample' }).click()
  await expectPage(answer).toContainText('5 points', { timeout: 30_000 })
})
