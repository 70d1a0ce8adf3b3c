import { app, protocol, session } from 'electron'
import { pageFile } from '../page'

const SCHEME = 'farefront'

/** The window's only address. A scheme of our own gives it an origin, and no access to `file:`. */
export const PAGE_URL = `${SCHEME}://app/`

/** Must run before the app is ready. */
export function declarePageScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-navigate', (event) => event.preventDefault())
    contents.on('will-attach-webview', (event) => event.preventDefault())
  })
}

export function servePage(root: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const file = url.startsWith(PAGE_URL) ? await pageFile(root, new URL(url).pathname) : null
    return file
      ? new Response(new Uint8Array(file.body), { headers: file.headers })
      : new Response(null, { status: 404 })
  })
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false))
  session.defaultSession.setPermissionCheckHandler(() => false)
  // Its dictionaries would be fetched from the network.
  session.defaultSession.setSpellCheckerEnabled(false)
}
