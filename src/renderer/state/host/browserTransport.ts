import { BROWSER_ROUTES, type HostEvent, type Reply, type Transport } from '../../../shared/transport'

const SECRET_KEY = 'farefront-secret'
const RECONNECT_MS = 3000

const UNREACHABLE = 'Farefront is no longer running. Start it again, and open the address that it prints.'
const REFUSED = 'This page has no access. Open the whole address that Farefront printed when it started.'

/** Moves the secret out of the address bar, and keeps it for reloads of this tab. */
function takeSecret(): string {
  if (location.hash.length > 1) {
    sessionStorage.setItem(SECRET_KEY, location.hash.slice(1))
    history.replaceState(null, '', location.pathname)
  }
  return sessionStorage.getItem(SECRET_KEY) ?? ''
}

async function readLines(body: ReadableStream<BufferSource>, onLine: (line: string) => void): Promise<void> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader()
  let unfinished = ''
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split('\n')
    unfinished = lines.pop() ?? ''
    lines.filter(Boolean).forEach(onLine)
  }
}

export function browserTransport(): Transport {
  const headers = { 'content-type': 'application/json', [BROWSER_ROUTES.secretHeader]: takeSecret() }
  const post = (route: string, body: unknown): Promise<Response> =>
    fetch(route, { method: 'POST', headers, body: JSON.stringify(body) })
  const failed = (message: string): Reply => ({ ok: false, failure: { kind: 'input', message } })

  // A new address pasted into this tab differs only in its hash, which loads nothing by itself.
  addEventListener('hashchange', () => location.reload())

  async function follow(listener: (event: HostEvent) => void): Promise<void> {
    try {
      const response = await post(BROWSER_ROUTES.events, null)
      if (!response.ok || !response.body) return
      await readLines(response.body, (line) => listener(JSON.parse(line) as HostEvent))
    } catch {
      // Only progress is lost meanwhile. If the host has gone, the next call says so.
    }
    setTimeout(() => follow(listener), RECONNECT_MS)
  }

  return {
    async send(request) {
      try {
        const response = await post(BROWSER_ROUTES.call, request)
        if (response.status === 401 || response.status === 403) return failed(REFUSED)
        return (await response.json()) as Reply
      } catch {
        return failed(UNREACHABLE)
      }
    },
    listen: (listener) => void follow(listener),
  }
}
