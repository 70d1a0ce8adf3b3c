import { Atlas } from '../../charts/baseMap/atlas'
import type { PlacedName } from '../../charts/baseMap/names'
import type { Coat, Sheet } from '../../charts/baseMap/shapes'
import { colorOf } from '../../charts/baseMap/styles'
import type { Workspace } from '../../engine/workspace'
import { creditOf } from '../../shared/baseMap'
import { type Markup, markup } from '../../shared/markup'
import { COLORS } from './svg'

/** A map with more bends than this leaves out its smallest streets, which keeps it to some 200 kB. */
const MOST_POINTS = 40_000
/** Paths are written in whole numbers of this part of a pixel. */
const GRAIN = 4

const atlases = new WeakMap<Workspace, Atlas>()

/** Null for a project with no streets. */
export function atlasOf(workspace: Workspace): Atlas | null {
  if (!workspace.streetMaps) return null
  const atlas =
    atlases.get(workspace) ?? new Atlas(workspace.streetMaps.features(), creditOf(workspace.streets ?? {}))
  atlases.set(workspace, atlas)
  return atlas
}

/** Water, parks, railways and streets. */
export function groundOf(atlas: Atlas, sheet: Sheet): Markup {
  for (let fewer = 0; ; fewer += 0.5) {
    const coats = atlas.coats(sheet, 'light', fewer)
    const points = coats.flatMap(({ shapes }) => shapes.flat()).reduce((sum, line) => sum + line.length, 0)
    if (points <= MOST_POINTS || fewer >= 3) return coatsOf(coats, 'ground')
  }
}

function pathOf(lines: Coat['shapes'][number]): string {
  return lines
    .map((line) => {
      const whole = line.map(({ x, y }) => [Math.round(x * GRAIN), Math.round(y * GRAIN)])
      const steps = whole.slice(1).map(([x, y], at) => `${x - whole[at][0]} ${y - whole[at][1]}`)
      return `M${whole[0].join(' ')}l${steps.join(' ')}`.replaceAll(' -', '-')
    })
    .join('')
}

export function coatsOf(coats: Coat[], name: string): Markup {
  const drawn = coats.map(({ shapes, color, width, dashes }) =>
    width === null
      ? markup`<g fill="${color}" stroke="${color}" stroke-width="${0.5 * GRAIN}">${shapes.map((shape) => shape.length > 0 && markup`<path d="${pathOf(shape)}"/>`)}</g>`
      : markup`<path d="${pathOf(shapes.flat())}" stroke="${color}" stroke-width="${width * GRAIN}"${dashes && markup` stroke-linecap="butt" stroke-dasharray="${dashes.map((dash) => dash * GRAIN).join(' ')}"`}/>`,
  )
  return markup`<g class="${name}" transform="scale(${1 / GRAIN})" fill="none" fill-rule="evenodd" stroke-linejoin="round" stroke-linecap="round">${drawn}</g>`
}

/** A page is read from nearer than a screen. */
export const NAME_SIZE = 0.85

/** The halo is a text of its own, because not every reader of SVG can put a stroke behind a fill. */
export function nameOf({ name, style, pixel }: PlacedName): Markup {
  const size = style.size * NAME_SIZE
  const halo = name.kind === 'water' ? colorOf('water', 'light') : COLORS.land
  return markup`<g class="name" transform="translate(${pixel.x} ${pixel.y}) rotate(${(name.angle * 180) / Math.PI})" font-size="${size}" font-weight="${style.bold ? 600 : 400}" font-style="${style.italic ? 'italic' : 'normal'}" text-anchor="middle"><text y="${size * 0.35}" fill="none" stroke="${halo}" stroke-width="3" stroke-linejoin="round" aria-hidden="true">${name.text}</text><text y="${size * 0.35}" fill="${colorOf(style.color, 'light')}">${name.text}</text></g>`
}
