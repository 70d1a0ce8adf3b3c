import { z } from 'zod'
import { inMain } from './call'

export const preferencesSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  streetMap: z.object({
    shown: z.boolean(),
    /** With `{z}`, `{x}` and `{y}`. */
    address: z
      .string()
      .max(2000)
      .regex(
        /^https?:\/\/(?=.*\{z\})(?=.*\{x\})(?=.*\{y\})/,
        'expected an http or https address with {z}, {x} and {y}',
      ),
    attribution: z.string().max(500),
  }),
})

export type Preferences = z.infer<typeof preferencesSchema>

export interface RecentProject {
  name: string
  path: string
}

export interface AppState {
  version: string
  host: 'desktop' | 'browser' | 'cli'
  preferences: Preferences
  recent: RecentProject[]
}

const tileIndex = z.int().min(0)

export const appCalls = {
  'app.state': inMain<AppState>()(z.null()),
  'app.setPreferences': inMain<null>()(preferencesSchema),
  /** A tile of the online map as a `data:` address. The host fetches it, so the window itself reaches no network. */
  'app.tile': inMain<string>()(z.strictObject({ z: tileIndex.max(22), x: tileIndex, y: tileIndex })),
  /** Stops the call that was made with this task name. That call then fails as `cancelled`. */
  'task.cancel': inMain<null>()(z.strictObject({ task: z.string() })),
}
