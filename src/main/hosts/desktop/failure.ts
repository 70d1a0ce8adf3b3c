import { app, dialog } from 'electron'

/** Says why the app cannot start, and ends it. The lock goes first, so that the message holds up no other start. */
export async function failToStart(error: unknown): Promise<void> {
  const cause = error instanceof Error ? error.message : String(error)
  console.error(`error: Farefront could not start. ${cause}`)
  try {
    app.releaseSingleInstanceLock()
    // Before that, Linux shows no box.
    await app.whenReady()
    dialog.showErrorBox('Farefront could not start', cause)
  } finally {
    app.exit(1)
  }
}
