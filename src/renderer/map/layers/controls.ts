import type { MapLayer } from '../layer'

/** Keeps labels from under the controls that lie over the map: the children of `holder`. */
export function controlsLayer(holder: HTMLElement): MapLayer {
  return {
    reserve(space) {
      for (const child of holder.children) {
        const { offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height } = child as HTMLElement
        space.block({ x, y, width, height })
      }
    },
  }
}
