import { mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished, vi } from 'vitest'
import { renameDurably } from './rename'

const refusal = (code) => () => {
  throw Object.assign(new Error(code), { code })
}

it('renames once a refusal has passed', () => {
  const folder = mkdtempSync(join(tmpdir(), 'farefront-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'draft'), '')
  const rename = vi.fn(renameSync)
  for (const code of ['EPERM', 'EACCES', 'EBUSY']) rename.mockImplementationOnce(refusal(code))
  renameDurably(join(folder, 'draft'), join(folder, 'whole'), rename)
  expect(readdirSync(folder)).toEqual(['whole'])
})

it('gives up on a refusal that lasts, and at once on another fault', { tags: 'long' }, () => {
  expect(() => renameDurably('a', 'b', refusal('EBUSY'))).toThrow('EBUSY')
  const missing = vi.fn(refusal('ENOENT'))
  expect(() => renameDurably('a', 'b', missing)).toThrow('ENOENT')
  expect(missing).toHaveBeenCalledOnce()
})
