import { contextBridge, ipcRenderer } from 'electron'
import { CHANNELS } from '../shared/bridge'
import type { HostEvent, Transport } from '../shared/transport'

const transport: Transport = {
  send: (request) => ipcRenderer.invoke(CHANNELS.call, request),
  listen: (listener) => void ipcRenderer.on(CHANNELS.event, (_, event: HostEvent) => listener(event)),
}

contextBridge.exposeInMainWorld('farefront', transport)
