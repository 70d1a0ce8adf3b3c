// Lets a test keep one of the window's calls waiting until the window cancels it. See `Host.holdUntilCancelled`.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- Electron preloads only CommonJS.
const { ipcMain } = require('electron')

const handle = ipcMain.handle.bind(ipcMain)
let release = null

ipcMain.handle = (channel, listener) =>
  handle(channel, (event, message) => {
    if (message?.name === globalThis.heldCall) {
      globalThis.heldCall = undefined
      return new Promise((resolve) => (release = () => resolve(listener(event, message))))
    }
    if (message?.name === 'task.cancel') {
      release?.()
      release = null
    }
    return listener(event, message)
  })
