import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'

/** What tells one kind of folder from another on a machine. */
export interface Places {
  /** Folders that a service syncs, whatever they are called. */
  synced: { folder: string; service: string }[]
  mounts: { folder: string; type: string }[]
}

/** By the names that the services give their folders. */
const SERVICES: [string, RegExp][] = [
  ['OneDrive', /\/OneDrive( ?- ?[^/]+)?\//i],
  ['Dropbox', /\/(Dropbox( \([^/]+\)|-[^/]+)?|[^/]+ Dropbox)\//i],
  ['Google Drive', /\/(Google ?Drive(-[^/]+)?|My Drive|Shared drives)\//i],
  ['iCloud', /\/(Library\/Mobile Documents|iCloud ?Drive)\//i],
  ['a cloud service', /\/Library\/CloudStorage\//],
]
const NETWORK_TYPE =
  /^(nfs4?|cifs|smb(3|fs)|afpfs|afs|webdav|davfs|ceph|lustre|fuse\.(sshfs|rclone|gvfsd-fuse|glusterfs|s3fs))$/

const slashed = (path: string): string => path.replaceAll('\\', '/')

/** Why a project is not safe at this real path, if it is not. */
export function cautionAt(realPath: string, { synced, mounts }: Places): string | null {
  const path = slashed(realPath)
    .replace(/^\/\/[?.]\/UNC\//i, '//')
    .replace(/^\/\/[?.]\//, '')
  const holdsIt = ({ folder }: { folder: string }): boolean =>
    path.toLowerCase().startsWith(slashed(folder).toLowerCase().replace(/\/?$/, '/'))
  const advice = 'Work on a copy in a local folder, and copy it back once it is closed.'
  const service = synced.find(holdsIt)?.service ?? SERVICES.find(([, name]) => name.test(path))?.[0]
  if (service)
    return `This project is in a folder that ${service} syncs. A sync in the middle of a change, or changes on two computers, can damage it. ${advice}`
  const mount = mounts
    .filter(holdsIt)
    .sort((a, b) => a.folder.length - b.folder.length)
    .at(-1)
  return path.startsWith('//') || NETWORK_TYPE.test(mount?.type ?? '')
    ? `This project is in a network folder. A lost connection, or a lock that the server does not keep, can damage it. ${advice}`
    : null
}

/** Reads Linux's /proc/self/mounts, or what `mount` prints on macOS. */
export function mountsIn(table: string): Places['mounts'] {
  return table.split('\n').flatMap((line) => {
    const found = /^.+? on (\/.*) \(([^,)]+)[^(]*\)$/.exec(line) ?? /^\S+ (\/\S*) (\S+) /.exec(line)
    const folder = found?.[1].replace(/\\([0-7]{3})/g, (_, octal: string) =>
      String.fromCharCode(parseInt(octal, 8)),
    )
    return found && folder ? [{ folder, type: found[2] }] : []
  })
}

function orElse(fallback: string, read: () => string): string {
  try {
    return read()
  } catch {
    return fallback
  }
}

function placesHere(): Places {
  const { OneDrive, OneDriveConsumer, OneDriveCommercial } = process.env
  const oneDrive = [OneDrive, OneDriveConsumer, OneDriveCommercial].flatMap((folder) =>
    folder ? [{ folder, service: 'OneDrive' }] : [],
  )
  // iCloud can sync these two where they lie, and then links to them from its own folder.
  const iCloud = ['Desktop', 'Documents']
    .filter((name) => existsSync(join(homedir(), 'Library/Mobile Documents/com~apple~CloudDocs', name)))
    .map((name) => ({ folder: join(homedir(), name), service: 'iCloud' }))
  const table = orElse('', () =>
    process.platform === 'darwin'
      ? execFileSync('/sbin/mount', { encoding: 'utf8', timeout: 500 })
      : readFileSync('/proc/self/mounts', 'utf8'),
  )
  return { synced: [...oneDrive, ...iCloud], mounts: mountsIn(table) }
}

/** As `cautionAt`, on this machine. The system's own real path follows links, and gives a mapped drive's UNC path. */
export function storageCaution(path: string): string | null {
  return cautionAt(
    orElse(resolve(path), () => realpathSync.native(path)),
    placesHere(),
  )
}
