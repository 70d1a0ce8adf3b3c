import type { TablePreview } from './columns'

/** A call as it travels. `task` names it for progress events and for `task.cancel`. */
export interface Request {
  name: string
  input: unknown
  task?: string
}

/** `input`: the user can mend it, and the message says how. `internal`: a fault of ours. */
export interface Failure {
  kind: 'input' | 'cancelled' | 'internal'
  message: string
  /** For a table whose columns could not be told: import it again with `columns`. */
  preview?: TablePreview
}

export type Reply<Result = unknown> = { ok: true; result: Result } | { ok: false; failure: Failure }

/** What a native menu item asks the window to do. */
export type Command =
  | 'import'
  | 'import-folder'
  | 'open-project'
  | 'open-sample'
  | 'open-figure'
  | 'close-project'
  | 'show-sources'
  | 'export'
  | 'swap'
  | 'focus-origin'
  | 'focus-destination'
  | 'fit-map'
  | 'preferences'

export type HostEvent =
  | { kind: 'progress'; task: string; step: string; fraction: number }
  | { kind: 'command'; command: Command }
  /** The host opened another project by itself, as on a double click: ask for `project.current` again. */
  | { kind: 'project-changed' }

/** The desktop's preload script puts one on `window.farefront`; in a browser the window makes its own. */
export interface Transport {
  send(request: Request): Promise<Reply>
  listen(listener: (event: HostEvent) => void): void
}

/**
 * The browser host opens the page at `/#SECRET`. Every request to these routes carries the secret in the header.
 * `call` takes a `Request` by POST and gives a `Reply`, as JSON; `events` streams a `HostEvent` a line, by POST too.
 */
export const BROWSER_ROUTES = { call: '/api/call', events: '/api/events', secretHeader: 'x-farefront-secret' }

export const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')
