import { existsSync } from 'node:fs'
import { version } from '../../../package.json'
import { InputError } from '../../core/errors'
import type { appCalls, RecentProject } from '../../shared/api/app'
import { stemOf } from '../session/importing'
import type { Session } from '../session/session'
import type { Handlers } from './handler'

const TILE_WAIT_MS = 15_000
const LARGEST_TILE = 4_000_000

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

  async 'app.tile'({ z, x, y }, { settings }) {
    const { shown, address } = settings.get('preferences').streetMap
    if (!shown) throw new InputError('The street map is switched off.')
    const url = address.replaceAll('{z}', String(z)).replaceAll('{x}', String(x)).replaceAll('{y}', String(y))
    const headers = { 'user-agent': `Farefront/${version}` }
    const response = await fetch(url, { headers, signal: AbortSignal.timeout(TILE_WAIT_MS) }).catch(() => {
      throw new InputError("The street map's server cannot be reached.")
    })
    const type = /^image\/(png|jpeg|webp)/.exec(response.headers.get('content-type') ?? '')?.[0]
    if (!response.ok) throw new InputError(`The street map's server answered with status ${response.status}.`)
    const bytes = Buffer.from(await response.arrayBuffer())
    if (!type || bytes.length > LARGEST_TILE)
      throw new InputError("The street map's address gives no PNG, JPEG or WebP tiles.")
    return `data:${type};base64,${bytes.toString('base64')}`
  },

  'task.cancel'({ task }, { jobs }) {
    jobs.get(task)?.cancel()
    return null
  },
}
