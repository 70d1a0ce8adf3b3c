import { app, type BrowserWindow, ipcMain, nativeTheme } from 'electron'
import { accessSync, constants, mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { version } from '../../../../package.json'
import { CHANNELS } from '../../../shared/bridge'
import type { Command, HostEvent } from '../../../shared/transport'
import { recentProjects } from '../../handlers/app'
import { dispatch } from '../../handlers/dispatch'
import { settingsFolder, userFolders } from '../../session/folders'
import { Session } from '../../session/session'
import { chooseExportPath, documentsFolder, pickFiles } from './dialogs'
import { showMenu } from './menu'
import { printPdf } from './print'
import { declarePageScheme, PAGE_URL, servePage } from './security'
import { loadPage, openWindow } from './window'

/** The project named on a command line: by the launcher's flag, or by the system after a double click. */
function projectIn(argv: string[], folder: string): string | undefined {
  const named = argv.findLast(
    (argument) => argument.startsWith('--project=') || /\.farefront$/i.test(argument),
  )
  return named && resolve(folder, named.replace(/^--project=/, ''))
}

/** Electron takes a lock that it cannot write for the lock of another start, and would end without a word. */
function useProfile(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true })
    accessSync(folder, constants.W_OK)
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    throw new Error(
      `Its settings cannot be kept in ${folder} (${code}). FAREFRONT_HOME can name another folder.`,
      { cause },
    )
  }
  app.setPath('userData', folder)
}

/** Fails if the window cannot be shown. */
export async function runDesktop(root: string): Promise<void> {
  useProfile(join(settingsFolder(), 'desktop'))
  let wanted = projectIn(process.argv, process.cwd())
  // A second start hands its project to the first and ends.
  if (!app.requestSingleInstanceLock({ project: wanted ?? null })) return app.quit()

  let open = (path: string | undefined): void => void (wanted = path ?? wanted)
  app.on('open-file', (event, path) => {
    event.preventDefault()
    open(path)
  })
  app.on('second-instance', (_event, _argv, _folder, data) =>
    open((data as { project: string | null }).project ?? undefined),
  )
  declarePageScheme()
  await app.whenReady()
  const started = start(root, wanted)
  open = started.open
  await loadPage(root, started.window)
}

/** Opens the window, and gives the way to show another project in it. */
function start(
  root: string,
  project: string | undefined,
): { window: BrowserWindow; open(path: string | undefined): void } {
  const folders = userFolders(documentsFolder())
  const emit = (event: HostEvent): void => {
    if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, event)
  }
  const open = (path: string | undefined): void => {
    if (window.isMinimized()) window.restore()
    window.focus()
    if (!path) return
    session.startWith(path)
    emit({ kind: 'project-changed' })
  }
  const stateChanged = (): void => {
    nativeTheme.themeSource = session.settings.get('preferences').theme
    const command = (name: Command): void => emit({ kind: 'command', command: name })
    showMenu({ hasProject: session.projectName !== null, recent: recentProjects(session), command, open })
  }
  const session: Session = new Session({
    kind: 'desktop',
    root,
    ...folders,
    emit,
    pick: (kind) => pickFiles(window, session.settings, kind, folders.projectsFolder),
    chooseExportPath: (name) => chooseExportPath(window, session.settings, name),
    deliver: (path) => ({ kind: 'saved', path }),
    printPdf,
    stateChanged,
  })

  session.startWith(project)
  stateChanged()
  servePage(root)
  app.setAboutPanelOptions({
    applicationName: 'Farefront',
    applicationVersion: version,
    copyright: 'MIT licence',
  })
  const window: BrowserWindow = openWindow(root, session.settings)
  ipcMain.handle(CHANNELS.call, (event, message: unknown) => {
    if (event.sender !== window.webContents || !event.senderFrame?.url.startsWith(PAGE_URL))
      throw new Error('Unknown sender.')
    return dispatch(session, message)
  })
  app.on('window-all-closed', () => app.quit())
  app.once('will-quit', (event) => {
    event.preventDefault()
    void session.close().finally(() => app.exit())
  })
  return { window, open }
}
