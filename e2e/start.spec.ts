import { _electron } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from './support/fixtures'
import { ELECTRON_PRELUDES, ROOT } from './support/paths'

test.skip(({ host }) => host !== 'desktop', 'Only the desktop app starts this way.')

/** How to start the app in a new folder, once `prelude` has run in its main process. */
function launchOptions(home, prelude) {
  const cwd = test.info().outputPath()
  mkdirSync(cwd, { recursive: true })
  const script = join(cwd, 'prelude.cjs')
  writeFileSync(script, `const { app, dialog, protocol } = require('electron')\n${prelude}`)
  const args = [...[...ELECTRON_PRELUDES, script].flatMap((path) => ['-r', path]), ROOT, '--disable-gpu']
  return { args, cwd, env: { ...process.env, FAREFRONT_HOME: home } }
}

test(
  'starts with no Documents folder and a relative home, and dialogs keep their folder',
  { tag: '@long' },
  async () => {
    const options = launchOptions(
      'Dropbox',
      `const getPath = app.getPath
    app.getPath = (name) => { if (name === 'documents') throw new Error('gone'); return getPath(name) }`,
    )
    const app = await _electron.launch(options)
    try {
      const page = await app.firstWindow()
      await expect(page.getByRole('button', { name: 'Preferences' })).toBeVisible()
      await app.evaluate(({ Menu, dialog }, folder) => {
        globalThis.offered = []
        dialog.showOpenDialog = async (_, { defaultPath }) => {
          globalThis.offered.push(defaultPath ?? null)
          return { canceled: false, filePaths: [`${folder}/prelude.cjs`] }
        }
        Menu.getApplicationMenu().getMenuItemById('open-sample').click()
      }, options.cwd)
      await page.getByRole('button', { name: 'Risky folder' }).click()
      await expect(page.getByText('a folder that Dropbox syncs')).toBeVisible()
      expect(existsSync(join(options.cwd, 'Dropbox', 'projects'))).toBe(true)

      const pick = () => window.farefront.send({ name: 'files.pick', input: { kind: 'table' } })
      await page.evaluate(pick)
      await page.evaluate(pick)
      expect(await app.evaluate(() => globalThis.offered)).toEqual([null, options.cwd])
    } finally {
      await app.close()
    }
  },
)

for (const [fault, home, prelude, cause] of [
  ['settings that cannot be kept', 'prelude.cjs', '', 'Its settings cannot be kept'],
  ['a page that does not load', 'home', 'protocol.handle = () => {}', 'farefront://app/'],
]) {
  test(`gives up its lock and shows a message on ${fault}`, { tag: '@long' }, () => {
    const box = `dialog.showErrorBox = (_, text) => console.log('locked: ' + app.hasSingleInstanceLock(), text)`
    const { args, ...options } = launchOptions(home, `${box}\n${prelude}`)
    const electron = createRequire(import.meta.url)('electron')
    const { status, stdout } = spawnSync(electron, args, { ...options, encoding: 'utf8', timeout: 60_000 })
    expect([status, stdout]).toEqual([1, expect.stringContaining('locked: false')])
    expect(stdout).toContain(cause)
  })
}
