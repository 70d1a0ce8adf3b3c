const PALETTE = [
  '#1f77b4',
  '#e8710a',
  '#2a9d52',
  '#d6336c',
  '#7950c4',
  '#0c9aa6',
  '#a86a2d',
  '#c2a000',
  '#5c7cfa',
  '#c0392b',
]

/** A colour for a route that has none of its own. */
export function spareColor(index: number): string {
  return PALETTE[index % PALETTE.length]
}
