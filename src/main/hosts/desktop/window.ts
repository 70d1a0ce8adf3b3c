import { BrowserWindow, nativeTheme, screen } from 'electron'
import { join } from 'node:path'
import type { SettingsFile } from '../../session/settings'
import { pageFile } from '../page'
import { PAGE_URL } from './security'

/** Opens the window where it last was, if that is still on a screen. */
export function openWindow(root: string, settings: SettingsFile): BrowserWindow {
  const saved = settings.get('window')
  const { workArea } = saved ? screen.getDisplayMatching(saved) : screen.getPrimaryDisplay()
  const onScreen =
    saved &&
    saved.x + saved.width > workArea.x + 100 &&
    saved.x < workArea.x + workArea.width - 100 &&
    saved.y >= workArea.y - 20 &&
    saved.y < workArea.y + workArea.height - 100
  const window = new BrowserWindow({
    ...(onScreen ? { x: saved.x, y: saved.y } : {}),
    width: Math.min(saved?.width ?? 1440, workArea.width),
    height: Math.min(saved?.height ?? 900, workArea.height),
    minWidth: 960,
    minHeight: 600,
    title: 'Farefront',
    icon: join(root, 'resources', 'icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#171e25' : '#ffffff',
    webPreferences: {
      preload: join(root, 'out', 'preload', 'index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  if (saved?.maximized) window.maximize()
  window.on('close', () =>
    settings.update({ window: { ...window.getNormalBounds(), maximized: window.isMaximized() } }),
  )
  return window
}

export async function loadPage(root: string, window: BrowserWindow): Promise<void> {
  if (!(await pageFile(root, '/')))
    throw new Error(`Files are missing from ${root}. Install Farefront again.`)
  let closing = false
  window.once('close', () => (closing = true))
  await window.loadURL(PAGE_URL).catch((error: NodeJS.ErrnoException) => {
    // Closing or reloading the window also ends its load.
    if (!closing && !window.isDestroyed() && error.code !== 'ERR_ABORTED') throw error
  })
}
