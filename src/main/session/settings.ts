import { mkdirSync, readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { z } from 'zod'
import { preferencesSchema } from '../../shared/api/app'
import { writeWhole } from '../../system/files'

const settingsSchema = z.object({
  preferences: preferencesSchema.catch({
    theme: 'system',
    streetMap: {
      shown: false,
      address: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
      attribution: '© OpenStreetMap contributors',
    },
  }),
  /** Paths, the latest first. */
  recent: z.array(z.string()).catch([]),
  /** The project to open at the next start. */
  current: z.string().nullable().catch(null),
  /** The projects that were made from the sample and from the paper's figures. */
  examples: z.record(z.string(), z.string()).catch({}),
  /** Where the file dialogs were last used, by what they were for. */
  folders: z.record(z.string(), z.string()).catch({}),
  window: z
    .object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), maximized: z.boolean() })
    .nullable()
    .catch(null),
})

export type UserSettings = z.infer<typeof settingsSchema>

/** What is kept for a user across projects. An entry that cannot be read takes its default. */
export class SettingsFile {
  private values: UserSettings

  constructor(private readonly path: string | null) {
    this.values = settingsSchema.parse(this.stored())
  }

  get<Name extends keyof UserSettings>(name: Name): UserSettings[Name] {
    return this.values[name]
  }

  update(changes: Partial<UserSettings>): void {
    this.values = { ...this.values, ...changes }
    if (!this.path) return
    try {
      mkdirSync(dirname(this.path), { recursive: true })
      writeWhole(this.path, [JSON.stringify({ ...this.stored(), ...changes }, null, 2)])
    } catch (error) {
      // Work on a project goes on without them.
      console.warn(`Settings were not saved: ${error instanceof Error ? error.message : error}`)
    }
  }

  private stored(): object {
    try {
      return this.path ? { ...(JSON.parse(readFileSync(this.path, 'utf8')) as object) } : {}
    } catch {
      return {}
    }
  }
}
