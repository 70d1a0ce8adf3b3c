import { randomBytes, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { basename } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { BROWSER_ROUTES } from '../../../shared/transport'
import { dispatch } from '../../handlers/dispatch'
import { userFolders } from '../../session/folders'
import { Session } from '../../session/session'
import { pageFile, SECURITY_HEADERS } from '../page'

const LARGEST_REQUEST = 16_000_000

/**
 * The client alone closes an idle connection, whether used or opened ahead. If the server did, a call sent at that
 * moment would be lost, and a client cannot know whether it is safe to send it again.
 */
const NO_TIMEOUTS = { keepAliveTimeout: 0, headersTimeout: 0, requestTimeout: 0 }

export interface BrowserHost {
  /** With the secret in its fragment, which a browser sends to no server. */
  url: string
  close(): Promise<void>
}

const newSecret = (): string => randomBytes(24).toString('hex')

/** Serves the window and its calls on 127.0.0.1. */
export async function startBrowserHost(
  root: string,
  project: string | undefined,
  port = 0,
): Promise<BrowserHost> {
  const secret = newSecret()
  const listeners = new Set<ServerResponse>()
  const downloads = new Map<string, string>()
  const session: Session = new Session({
    kind: 'browser',
    root,
    ...userFolders(),
    emit: (event) => listeners.forEach((listener) => listener.write(`${JSON.stringify(event)}\n`)),
    pick: async () => [],
    chooseExportPath: async (name) => session.files.scratchPath(name),
    deliver(path) {
      // A link cannot carry a header, so each download has a secret of its own.
      const url = `/download/${newSecret()}`
      downloads.set(url, path)
      return { kind: 'download', url, name: basename(path) }
    },
  })

  async function respond(request: IncomingMessage, response: ServerResponse, host: string): Promise<void> {
    const { origin } = request.headers
    // The Host check stops DNS rebinding, and the Origin check stops other sites' pages.
    if (request.headers.host !== host || (origin !== undefined && origin !== `http://${host}`))
      return refuse(response, 403)
    const [pathname] = (request.url ?? '/').split('?')

    if (request.method === 'GET') {
      const download = downloads.get(pathname)
      if (download) {
        const disposition = `attachment; filename*=UTF-8''${encodeURIComponent(basename(download)).replaceAll("'", '%27')}`
        response.writeHead(200, {
          ...SECURITY_HEADERS,
          'content-type': 'application/octet-stream',
          'content-disposition': disposition,
        })
        return pipeline(createReadStream(download), response)
      }
      const file = await pageFile(root, pathname)
      return file ? void response.writeHead(200, file.headers).end(file.body) : refuse(response, 404)
    }

    if (request.method !== 'POST') return refuse(response, 405)
    if (!isSecret(request.headers[BROWSER_ROUTES.secretHeader], secret)) return refuse(response, 403)
    if (pathname === BROWSER_ROUTES.events) {
      response.writeHead(200, { ...SECURITY_HEADERS, 'content-type': 'application/x-ndjson' }).flushHeaders()
      listeners.add(response.on('close', () => listeners.delete(response)))
      return
    }
    if (pathname !== BROWSER_ROUTES.call) return refuse(response, 404)
    const message = await readJson(request)
    if (message === undefined) return refuse(response, 400)
    const reply = JSON.stringify(await dispatch(session, message))
    response.writeHead(200, { ...SECURITY_HEADERS, 'content-type': 'application/json' }).end(reply)
  }

  const address = (): string => `127.0.0.1:${(server.address() as AddressInfo).port}`
  const server = createServer(NO_TIMEOUTS, (request, response) =>
    respond(request, response, address()).catch(() => response.destroy()),
  )
  await once(server.listen(port, '127.0.0.1'), 'listening')
  session.startWith(project)
  return {
    url: `http://${address()}/#${secret}`,
    async close() {
      server.close()
      server.closeAllConnections()
      await session.close()
    },
  }
}

function refuse(response: ServerResponse, status: number): void {
  response.writeHead(status, SECURITY_HEADERS).end()
}

function isSecret(given: string | string[] | undefined, secret: string): boolean {
  const bytes = Buffer.from(String(given))
  return bytes.length === secret.length && timingSafeEqual(bytes, Buffer.from(secret))
}

/** Undefined where the body is too long or no JSON. */
async function readJson(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of request as AsyncIterable<Buffer>)
    if ((size += chunk.length) <= LARGEST_REQUEST) chunks.push(chunk)
  try {
    return size > LARGEST_REQUEST ? undefined : JSON.parse(Buffer.concat(chunks).toString())
  } catch {
    return undefined
  }
}
