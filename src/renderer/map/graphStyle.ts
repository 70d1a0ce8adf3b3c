import type { Css, StylesheetJson } from 'cytoscape'
import { inkOn } from '../ui/color'
import type { Palette } from '../ui/palette'
import { PIN_RADIUS } from './layers/pins'
import { HUB_RADIUS, RIM_WIDTH, rimColor, STOP_RADIUS } from './layers/stops'

const circle = (radius: number): { width: number; height: number } => ({
  width: 2 * radius,
  height: 2 * radius,
})

/** How the Cytoscape elements of all layers look. `dimmed` sets the network back behind a journey. */
export function graphStyle(palette: Palette, dimmed: boolean): StylesheetJson {
  const pin = (color: string): object => ({ 'background-color': color, color: inkOn(color) })
  return [
    { selector: 'core', style: { 'active-bg-opacity': 0 } as Css.Core },
    {
      selector: '.stop',
      style: {
        ...circle(STOP_RADIUS),
        events: 'no',
        'background-color': palette.surface,
        'border-width': RIM_WIDTH,
        'border-color': rimColor(palette, dimmed),
      },
    },
    { selector: '.hub', style: circle(HUB_RADIUS) },
    {
      selector: '.pin',
      style: {
        ...circle(PIN_RADIUS),
        label: 'data(letter)',
        'z-index': 1,
        'font-family': palette.font.replaceAll(/['"]/g, ''),
        'font-size': 13,
        'font-weight': 'bold',
        'text-valign': 'center',
        'border-width': 2.5,
        'border-color': palette.surface,
        'overlay-opacity': 0,
      },
    },
    { selector: '.from', style: pin(palette.origin) },
    { selector: '.to', style: pin(palette.destination) },
  ]
}
