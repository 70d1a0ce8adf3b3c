import { Menu, type MenuItemConstructorOptions } from 'electron'
import type { RecentProject } from '../../../shared/api/app'
import type { Command } from '../../../shared/transport'

export interface MenuState {
  hasProject: boolean
  recent: RecentProject[]
  command(command: Command): void
  open(path: string): void
}

export function showMenu({ hasProject, recent, command, open }: MenuState): void {
  const item = (
    label: string,
    id: Command,
    accelerator?: string,
    enabled = true,
  ): MenuItemConstructorOptions => ({
    id,
    label,
    accelerator,
    enabled,
    click: () => command(id),
  })
  const separator = { type: 'separator' } as const
  const isMac = process.platform === 'darwin'
  const template: MenuItemConstructorOptions[] = [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('Import Timetable…', 'import', 'CmdOrCtrl+I'),
        item('Import Folder…', 'import-folder'),
        separator,
        item('Open Project…', 'open-project', 'CmdOrCtrl+O'),
        {
          label: 'Open Recent',
          enabled: recent.length > 0,
          submenu: recent.map(({ name, path }) => ({
            label: name.replaceAll('&', '&&'),
            click: () => open(path),
          })),
        },
        item('Open the Sample', 'open-sample'),
        item('Open an Example from the Paper…', 'open-figure'),
        separator,
        item('Imported Files…', 'show-sources', undefined, hasProject),
        item('Export…', 'export', 'CmdOrCtrl+E', hasProject),
        separator,
        item('Preferences…', 'preferences', 'CmdOrCtrl+,'),
        separator,
        item('Close Project', 'close-project', 'CmdOrCtrl+W', hasProject),
        ...(isMac ? [] : [{ role: 'quit' } as const]),
      ],
    },
    { role: 'editMenu' },
    {
      label: '&Question',
      submenu: [
        item('Choose Origin', 'focus-origin', 'CmdOrCtrl+1', hasProject),
        item('Choose Destination', 'focus-destination', 'CmdOrCtrl+2', hasProject),
        item('Swap Origin and Destination', 'swap', 'CmdOrCtrl+Shift+S', hasProject),
      ],
    },
    {
      label: '&View',
      submenu: [
        item('Show the Whole Network', 'fit-map', 'CmdOrCtrl+Shift+F', hasProject),
        separator,
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        separator,
        { role: 'togglefullscreen' },
      ],
    },
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    { role: 'help', submenu: [{ role: 'about' }] },
  ]
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
