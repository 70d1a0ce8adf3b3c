import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { version } from '../../../package.json'
import { InputError } from '../../core/errors'
import type { appCalls, RecentProject } from '../../shared/api/app'
import { cacheFolder } from '../session/folders'
import { stemOf } from '../session/importing'
import type { Session } from '../session/session'
import { TileCache } from '../session/tiles'
import type { Handlers } from './handler'

const tiles = new TileCache(join(cacheFolder(), 'tiles'))

export function recentProjects({ settings }: Session): RecentProject[] {
  return settings
    .get('recent')
    .filter((path) => existsSync(path))
    .map((path) => ({ name: stemOf(path), path }))
}

export const appHandlers: Handlers<typeof appCalls> = {
  'app.state': (_, session) => ({
    version,
    host: session.host.kind,
    preferences: session.settings.get('preferences'),
    recent: recentProjects(session),
  }),

  'app.setPreferences'(preferences, { settings, host }) {
    settings.update({ preferences })
    host.stateChanged?.()
    return null
  },

  'app.tile'({ z, x, y }, { settings }) {
    const { shown, address } = settings.get('preferences').streetMap
    if (!shown) throw new InputError('The online map is switched off.')
    const url = address.replaceAll('{z}', String(z)).replaceAll('{x}', String(x)).replaceAll('{y}', String(y))
    return tiles.get(url)
  },

  'task.cancel'({ task }, { jobs }) {
    jobs.get(task)?.cancel()
    return null
  },
}
