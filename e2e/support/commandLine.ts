import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { LAUNCHER } from './paths'

/** The points that `farefront query` gives, with all their journeys. */
export async function queryPoints(source: string, options: Record<string, string>) {
  const flags = Object.entries({ limit: 'all', ...options }).map(([name, value]) => `--${name}=${value}`)
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [LAUNCHER, 'query', source, ...flags, '--json'],
    { maxBuffer: 1e8 },
  )
  return JSON.parse(stdout).points
}

/** How the window should read out a point of travel time and dollars. */
export function spoken({ time, cost, count }) {
  const parts = [`${Math.floor(time / 3600)} h`, `${Math.floor(time / 60) % 60} min`, `${time % 60} s`]
  const duration = parts.filter((part) => !part.startsWith('0 ')).join(' ')
  return `${duration}, $${cost}, ${BigInt(count).toLocaleString('en-US')} journey${count === '1' ? '' : 's'}`
}
