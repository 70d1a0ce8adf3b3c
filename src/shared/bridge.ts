/** The desktop's two IPC channels. Kept apart from the contract so that the preload script stays tiny. */
export const CHANNELS = { call: 'farefront:call', event: 'farefront:event' }
