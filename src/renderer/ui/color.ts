/** Colours here are all `#rrggbb`. */

function channels(color: string): number[] {
  return [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16))
}

function fromChannels(values: number[]): string {
  return `#${values.map((value) => Math.round(value).toString(16).padStart(2, '0')).join('')}`
}

/** The same hue at full brightness. Going there keeps a colour vivid, where adding white would wash it out. */
function brightest(color: string): string {
  const top = Math.max(...channels(color))
  return top === 0 ? '#ffffff' : fromChannels(channels(color).map((channel) => (channel * 255) / top))
}

function luminance(color: string): number {
  const [red, green, blue] = channels(color)
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

/** WCAG's ratio, from 1 to 21. */
export function contrast(a: string, b: string): number {
  const levels = [luminance(a) + 0.05, luminance(b) + 0.05]
  return Math.max(...levels) / Math.min(...levels)
}

/** `color`, taken `share` of the way to `other`. */
export function mix(color: string, other: string, share: number): string {
  const target = channels(other)
  return fromChannels(channels(color).map((channel, index) => channel + (target[index] - channel) * share))
}

/** Black or white, whichever reads better. */
export function inkOn(background: string): string {
  return contrast(background, '#000000') > contrast(background, '#ffffff') ? '#000000' : '#ffffff'
}

/** A feed's colour, darkened or lightened no more than a thin line needs to stand out from the background. */
export function visibleOn(background: string, color: string): string {
  const ink = inkOn(background)
  const isLight = ink === '#000000'
  const needed = isLight ? 2 : 4
  const goal = isLight ? ink : mix(brightest(color), ink, 0.35)
  for (let share = 0; share < 1; share += 0.05) {
    const shade = mix(color, goal, share)
    if (contrast(shade, background) >= needed) return shade
  }
  return ink
}
