import type { Box } from '../../../charts/boxes'
import type { MapLayer } from '../layer'

function boxOf(element: Element): Box {
  const { offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height } = element as HTMLElement
  return { x, y, width, height }
}

/** Those of the controls that stay, as a tip does not. */
export function coversOf(holder: HTMLElement): Box[] {
  return [...holder.children].filter((child) => child.getAttribute('role') !== 'tooltip').map(boxOf)
}

/** Keeps labels from under the controls that lie over the map: the children of `holder`. */
export function controlsLayer(holder: HTMLElement): MapLayer {
  return {
    reserve(space) {
      for (const child of holder.children) space.block(boxOf(child))
    },
  }
}
