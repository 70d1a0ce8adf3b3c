import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { CONTENT_POLICY } from '../../shared/transport'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
}

export const SECURITY_HEADERS = {
  'content-security-policy': CONTENT_POLICY,
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cross-origin-resource-policy': 'same-origin',
  'cache-control': 'no-store',
}

/** A file of the built window, or null. The pattern admits no path that leaves its folder. */
export async function pageFile(
  root: string,
  pathname: string,
): Promise<{ body: Buffer; headers: Record<string, string> } | null> {
  const name = pathname === '/' ? 'index.html' : /^\/((?:assets\/)?\w[\w.-]*)$/.exec(pathname)?.[1]
  const type: string | undefined = name && TYPES[extname(name)]
  if (!name || !type) return null
  const body = await readFile(join(root, 'out', 'renderer', name)).catch(() => null)
  return body && { body, headers: { ...SECURITY_HEADERS, 'content-type': type } }
}
