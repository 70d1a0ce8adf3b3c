import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { ResumableFile } from './resumable-file'

it('keeps the count of estimates when it is resumed', () => {
  const folder = mkdtempSync(join(tmpdir(), 'farefront-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const open = () => new ResumableFile(join(folder, 'out.csv'), 'same', 'header')
  const first = open()
  first.add('rows', 5, 2)
  first.suspend()
  const second = open()
  second.add('rows', 4, 1)
  second.finish()
  expect(second.progress).toMatchObject({ parts: 2, rows: 9, estimates: 3 })
})
