import { _electron, expect, type Browser, type Page } from '@playwright/test'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { ELECTRON_PRELUDES, LAUNCHER, ROOT } from './paths'

/** A running app, with the few things that differ between its hosts. */
export interface Host {
  page: Page
  /** Answers the file picker that `open` brings up. */
  pick(paths: string[], open: () => Promise<void>): Promise<void>
  /** Keeps at `path` the file that `save` exports. */
  saveAs(path: string, save: () => Promise<void>): Promise<void>
  /** Chooses from the native menu by a command's id, or from the window's own menu by its label. */
  menu(command: string, label: string): Promise<void>
  /**
   * Keeps the next call of this name waiting until the window cancels it, however long the test takes over that. The
   * host then gets the call with its cancellation right behind.
   */
  holdUntilCancelled(name: string): Promise<void>
  quit(): Promise<void>
}

const SIZE = { width: 1280, height: 720 }

const environment = (home) => ({ ...process.env, FAREFRONT_HOME: home })

/** Runs in the page. Requests may overtake each other, so the cancellation is repeated until the call has ended. */
function holdFetch(name: string) {
  const send = window.fetch.bind(window)
  let release: () => Promise<unknown>
  window.fetch = async (address, options) => {
    const called = typeof options?.body === 'string' && JSON.parse(options.body)?.name
    if (called === name && !release) {
      return new Promise((resolve) => {
        release = () => {
          const reply = send(address, options)
          resolve(reply)
          return reply
        }
      })
    }
    if (called === 'task.cancel' && release) {
      window.fetch = send
      let hasEnded = false
      void release().finally(() => (hasEnded = true))
      while (!hasEnded) await (await send(address, options)).text()
    }
    return send(address, options)
  }
}

/** The saves of the view that the page has sent and the host has not yet answered. */
function savesUnderWay(page: Page) {
  const saves = new Set()
  page.on('request', (request) => request.postData()?.includes('"project.saveView"') && saves.add(request))
  page.on('requestfinished', (request) => saves.delete(request))
  page.on('requestfailed', (request) => saves.delete(request))
  return saves
}

export async function startBrowserHost(
  home: string,
  browser: Browser,
  watch: (page: Page) => void,
): Promise<Host> {
  const server = spawn(process.execPath, [LAUNCHER, '--browser', '--no-open'], { env: environment(home) })
  const ended = once(server, 'exit')
  let complaints = ''
  server.stderr.on('data', (text) => (complaints += text))
  const [address] = await Promise.race([once(createInterface(server.stdout), 'line'), ended])
  if (typeof address !== 'string') throw new Error(`The browser host did not start: ${complaints}`)

  const context = await browser.newContext({ viewport: SIZE, locale: 'en-US', reducedMotion: 'reduce' })
  const page = await context.newPage()
  watch(page)
  const saves = savesUnderWay(page)
  await page.goto(address)
  return {
    page,
    async pick(paths, open) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), open()])
      await chooser.setFiles(paths)
    },
    async saveAs(path, save) {
      const [download] = await Promise.all([page.waitForEvent('download'), save()])
      await download.saveAs(path)
    },
    async menu(_command, label) {
      await page.getByRole('button', { name: 'Menu' }).click()
      await page.getByRole('menuitem', { name: label }).click()
    },
    holdUntilCancelled: (name) => page.evaluate(holdFetch, name),
    async quit() {
      try {
        // A test quits sooner after its last click than a person can, and a busy host may not have heard of it yet.
        await expect.poll(() => saves.size, { intervals: [10] }).toBe(0)
      } finally {
        await context.close()
        server.kill()
        await ended
      }
    },
  }
}

export async function startDesktopHost(home: string, watch: (page: Page) => void): Promise<Host> {
  const app = await _electron.launch({
    args: [...ELECTRON_PRELUDES.flatMap((path) => ['-r', path]), ROOT, '--lang=en-US', '--disable-gpu'],
    env: environment(home),
  })
  const page = await app.firstWindow()
  watch(page)
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await app.evaluate(
    ({ BrowserWindow }, { width, height }) => BrowserWindow.getAllWindows()[0].setContentSize(width, height),
    SIZE,
  )
  await page.waitForFunction((width) => innerWidth === width, SIZE.width)
  return {
    page,
    async pick(paths, open) {
      await app.evaluate(({ dialog }, filePaths) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths })
      }, paths)
      await open()
    },
    async saveAs(path, save) {
      await app.evaluate(({ dialog }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath })
      }, path)
      await save()
    },
    menu: (command) =>
      app.evaluate(({ Menu }, id) => void Menu.getApplicationMenu().getMenuItemById(id).click(), command),
    holdUntilCancelled: (name) =>
      app.evaluate((_, heldCall) => void Object.assign(globalThis, { heldCall }), name),
    quit: () => app.close(),
  }
}
