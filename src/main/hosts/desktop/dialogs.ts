import { app, type BrowserWindow, dialog, type OpenDialogOptions } from 'electron'
import { existsSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import type { Host } from '../../session/host'
import type { SettingsFile } from '../../session/settings'

type PickKind = Parameters<Host['pick']>[0]

const TABLES = ['csv', 'tsv', 'txt', 'xlsx']

/** Undefined where the system cannot say, as on Windows when the folder was moved to a OneDrive that is gone. */
export function documentsFolder(): string | undefined {
  try {
    return app.getPath('documents')
  } catch {
    return undefined
  }
}

type Purpose = 'import' | 'project' | 'export'

function lastFolder(settings: SettingsFile, purpose: Purpose): string | undefined {
  const folder = settings.get('folders')[purpose]
  return folder && existsSync(folder) ? folder : undefined
}

function rememberFolder(settings: SettingsFile, purpose: Purpose, chosen: string): void {
  settings.update({ folders: { ...settings.get('folders'), [purpose]: dirname(chosen) } })
}

export async function pickFiles(
  window: BrowserWindow,
  settings: SettingsFile,
  kind: PickKind,
  projectsFolder: string,
): Promise<string[]> {
  const options: Record<PickKind, OpenDialogOptions> = {
    timetable: {
      title: 'Import',
      properties: ['openFile', 'multiSelections'],
      filters: [
        {
          name: 'Timetables, fares, places and streets',
          extensions: ['zip', ...TABLES, 'geojson', 'json', 'shp', 'gpkg', 'pbf', 'osm'],
        },
        { name: 'All files', extensions: ['*'] },
      ],
    },
    table: { properties: ['openFile'], filters: [{ name: 'Tables', extensions: TABLES }] },
    scenario: { properties: ['openFile'], filters: [{ name: 'Scenarios', extensions: ['json'] }] },
    fares: { properties: ['openFile'], filters: [{ name: 'r5r fare structures', extensions: ['zip'] }] },
    folder: { title: 'Import a folder', properties: ['openDirectory'] },
    project: {
      title: 'Open a project',
      properties: ['openFile'],
      filters: [{ name: 'Farefront projects', extensions: ['farefront'] }],
    },
  }
  const purpose = kind === 'project' ? kind : 'import'
  const defaultPath = lastFolder(settings, purpose) ?? (kind === 'project' ? projectsFolder : undefined)
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    ...options[kind],
    ...(defaultPath && { defaultPath }),
  })
  if (canceled || filePaths.length === 0) return []
  rememberFolder(settings, purpose, filePaths[0])
  return filePaths
}

export async function chooseExportPath(
  window: BrowserWindow,
  settings: SettingsFile,
  name: string,
): Promise<string | null> {
  const extension = extname(name).slice(1)
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder(settings, 'export') ?? documentsFolder() ?? '', name),
    filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
  })
  if (canceled || !filePath) return null
  rememberFolder(settings, 'export', filePath)
  return filePath
}
