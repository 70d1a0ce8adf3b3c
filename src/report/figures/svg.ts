import { type Markup, markup } from '../../shared/markup'
import type { Drawing } from '../model'

/** The window's light theme. */
export const COLORS = {
  warning: '#7a4b00',
  paper: '#ffffff',
  land: '#f4f5f2',
  line: '#e2e7ea',
  network: '#c9d0d4',
  text: '#17232d',
  muted: '#566572',
  accent: '#0b6b78',
  wash: '#e6f3f4',
  destination: '#c2410c',
}

export const FONT = "Inter, 'Segoe UI', 'Helvetica Neue', Arial, sans-serif"

/** In pixels: the width of the text of a page, on either paper. */
export const FIGURE_WIDTH = 670

/** In ems. There is no font to measure with, and the reader's may be any, so these err on the wide side. */
function letterWidth(letter: string): number {
  if (letter >= '\u2e80' || /[MWmw@%…]/.test(letter)) return 1
  if (/[ iIljtfr.,:;'|!()/›·-]/.test(letter)) return 0.35
  return /\p{Lu}|&/u.test(letter) ? 0.72 : /\d|\$/.test(letter) ? 0.64 : 0.6
}

export function textWidth(text: string, size: number, bold = false): number {
  return [...text].reduce((sum, letter) => sum + letterWidth(letter), 0) * size * (bold ? 1.07 : 1)
}

/** Cut with an ellipsis where it would be wider than `width`. */
export function fitted(text: string, width: number, size: number, bold = false): string {
  if (textWidth(text, size, bold) <= width) return text
  let used = textWidth('…', size, bold)
  const kept = [...text].filter((letter) => (used += textWidth(letter, size, bold)) <= width)
  return `${kept.join('').trimEnd()}…`
}

/** Lines no wider than `width`, broken after a space or a Han letter. */
export function wrapped(text: string, width: number, size: number, bold = false): string[] {
  const lines = ['']
  for (const word of text.replace(/\s+/g, ' ').split(/(?<=[ \p{Script=Han}])/u)) {
    const joined = lines[lines.length - 1] + word
    if (textWidth(joined.trimEnd(), size, bold) <= width) lines[lines.length - 1] = joined
    else lines.push(fitted(word, width, size, bold))
  }
  return lines.map((line) => line.trim()).filter(Boolean)
}

export interface Lettering {
  size?: number
  bold?: boolean
  color?: string
  anchor?: 'start' | 'middle' | 'end'
}

/** `y` is the middle of the line. */
export function textAt(x: number, y: number, text: string, lettering: Lettering = {}): Markup {
  const { size = 11, bold, color = COLORS.text, anchor = 'start' } = lettering
  return markup`<text x="${x}" y="${y + size * 0.35}" font-size="${size}" font-weight="${bold ? 600 : 400}" fill="${color}" text-anchor="${anchor}">${text}</text>`
}

export function svgOf({ width, height, body }: Drawing, label: string): Markup {
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONT}" role="img" aria-label="${label}">${body}</svg>`
}
