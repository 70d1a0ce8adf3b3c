import { z } from 'zod'
import { inMain } from './call'

/** A file or folder that the user chose. The window never handles its path. */
export interface ChosenFile {
  token: string
  name: string
}

/** Where an export went: to a path that the user chose, or to an address that the browser is to download. */
export type Delivery = { kind: 'saved'; path: string } | { kind: 'download'; url: string; name: string }

export const fileToken = z.string().max(100)

export const fileCalls = {
  /** Shows the desktop's own picker. Empty if the user declines. The browser host has none: upload instead. */
  'files.pick': inMain<ChosenFile[]>()(
    z.strictObject({ kind: z.enum(['timetable', 'folder', 'project', 'table', 'scenario', 'fares']) }),
  ),
  /** Starts to receive a dropped file or folder. */
  'files.beginUpload': inMain<ChosenFile>()(z.strictObject({ name: z.string().min(1).max(255) })),
  /** Adds bytes to the end of the upload, or of the file at `inside` (with `/`) where the upload is a folder. */
  'files.upload': inMain<null>()(
    z.strictObject({
      token: fileToken,
      inside: z.string().max(1000).optional(),
      base64: z.string().max(12_000_000),
    }),
  ),
}
