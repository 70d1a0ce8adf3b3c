import { app, type BrowserWindow, dialog, type OpenDialogOptions } from 'electron'
import { extname, join } from 'node:path'
import type { Host } from '../../session/host'

type PickKind = Parameters<Host['pick']>[0]

const TABLES = ['csv', 'tsv', 'txt', 'xlsx']

export async function pickFiles(
  window: BrowserWindow,
  kind: PickKind,
  projectsFolder: string,
): Promise<string[]> {
  const options: Record<PickKind, OpenDialogOptions> = {
    timetable: {
      title: 'Import',
      properties: ['openFile', 'multiSelections'],
      filters: [
        { name: 'Timetables, fares and places', extensions: ['zip', ...TABLES, 'geojson', 'json'] },
        { name: 'All files', extensions: ['*'] },
      ],
    },
    table: { properties: ['openFile'], filters: [{ name: 'Tables', extensions: TABLES }] },
    scenario: { properties: ['openFile'], filters: [{ name: 'Scenarios', extensions: ['json'] }] },
    fares: { properties: ['openFile'], filters: [{ name: 'r5r fare structures', extensions: ['zip'] }] },
    folder: { title: 'Import a folder', properties: ['openDirectory'] },
    project: {
      title: 'Open a project',
      defaultPath: projectsFolder,
      properties: ['openFile'],
      filters: [{ name: 'Farefront projects', extensions: ['farefront'] }],
    },
  }
  const { canceled, filePaths } = await dialog.showOpenDialog(window, options[kind])
  return canceled ? [] : filePaths
}

export async function chooseExportPath(window: BrowserWindow, name: string): Promise<string | null> {
  const extension = extname(name).slice(1)
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(app.getPath('documents'), name),
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
  })
  return canceled || !filePath ? null : filePath
}
