import { expect, it } from 'vitest'
import { cautionAt, mountsIn } from './storage'

const places = {
  synced: [{ folder: 'D:\\Work', service: 'OneDrive' }],
  mounts: mountsIn(
    [
      '/dev/sda1 / ext4 rw 0 0',
      'files:/plans /mnt/city\\040plans nfs4 rw 0 0',
      '/dev/sdb1 /mnt/city\\040plans/local ext4 rw 0 0',
      '//me@files/Team on /Volumes/Team (old) (smbfs, nodev, mounted by me)',
    ].join('\n'),
  ),
}

it.each([
  ['C:\\Users\\me\\OneDrive - City\\Documents\\a.farefront', 'OneDrive'],
  ['d:\\work\\a.farefront', 'OneDrive'],
  ['/home/me/Dropbox (City)/a.farefront', 'Dropbox'],
  ['G:\\My Drive\\a.farefront', 'Google Drive'],
  ['/Users/me/Library/CloudStorage/GoogleDrive-me/a.farefront', 'Google Drive'],
  ['/Users/me/Library/Mobile Documents/com~apple~CloudDocs/a.farefront', 'iCloud'],
  ['\\\\files\\plans\\a.farefront', 'network'],
  ['\\\\?\\UNC\\files\\plans\\a.farefront', 'network'],
  ['/mnt/city plans/a.farefront', 'network'],
  ['/Volumes/Team (old)/a.farefront', 'network'],
])('warns of %s', (path, cause) => expect(cautionAt(path, places)).toContain(cause))

it.each([
  '\\\\?\\C:\\Plans\\a.farefront',
  'D:\\Workshop\\a.farefront',
  '/home/me/Dropbox.farefront',
  '/mnt/city plans/local/a.farefront',
])('finds %s safe', (path) => expect(cautionAt(path, places)).toBeNull())
