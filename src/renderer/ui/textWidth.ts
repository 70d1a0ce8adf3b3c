const context = document.createElement('canvas').getContext('2d')
const widths = new Map<string, number>()

/** The width in pixels of one line of text, in a font given as in CSS. */
export function textWidth(text: string, font: string): number {
  const key = `${font}\n${text}`
  let width = widths.get(key)
  if (width === undefined && context) {
    context.font = font
    width = context.measureText(text).width
    widths.set(key, width)
  }
  return width ?? 0
}
