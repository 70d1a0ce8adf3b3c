import type { fileCalls } from '../../shared/api/files'
import type { Handlers } from './handler'

export const fileHandlers: Handlers<typeof fileCalls> = {
  'files.pick': async ({ kind }, { host, files }) => (await host.pick(kind)).map((path) => files.add(path)),

  'files.beginUpload': ({ name }, { files }) => files.add(files.scratchPath(name), true),

  async 'files.upload'({ token, inside, base64 }, { files }) {
    await files.append(token, inside, Buffer.from(base64, 'base64'))
    return null
  },
}
