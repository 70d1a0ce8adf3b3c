export const LF = 0x0a
export const CR = 0x0d
export const SPACE = 0x20
export const QUOTE = 0x22

/** The opening quote is part of the cell's text. */
export const NOT_QUOTED = -1

/**
 * The quote that closes a cell which opens with one at `open`, looking no further than `limit`. Besides RFC 4180
 * it takes `"The "Big" Mill"` as one quoted cell, and `"Big" Mill` and `"Big Mill` as cells that are not quoted.
 * `bytes` ends with a line feed.
 */
export function closingQuote(bytes: Uint8Array, open: number, limit: number, delimiter: number): number {
  let spansLines = false
  for (let at = open + 1; at < limit; at++) {
    const byte = bytes[at]
    if (byte === LF || byte === CR) spansLines = true
    if (byte !== QUOTE) continue
    if (bytes[at + 1] === QUOTE) at++
    else if (endsCell(bytes, at, delimiter)) return at
    else return spansLines ? NOT_QUOTED : closingAmongBareQuotes(bytes, at, limit, delimiter)
  }
  return NOT_QUOTED
}

/** Bare quotes mostly come in pairs, so an end that leaves them paired is preferred. */
function closingAmongBareQuotes(bytes: Uint8Array, first: number, limit: number, delimiter: number): number {
  let unpairedEnd = NOT_QUOTED
  let paired = true
  for (let at = first; at < limit && bytes[at] !== LF && bytes[at] !== CR; at++) {
    if (bytes[at] !== QUOTE) continue
    if (startsCell(bytes, at, delimiter)) break
    if (endsCell(bytes, at, delimiter)) {
      if (paired) return at
      if (unpairedEnd === NOT_QUOTED) unpairedEnd = at
    }
    paired = !paired
  }
  return unpairedEnd
}

function endsCell(bytes: Uint8Array, quote: number, delimiter: number): boolean {
  let at = quote + 1
  while (bytes[at] === SPACE) at++
  return bytes[at] === delimiter || bytes[at] === LF || bytes[at] === CR
}

function startsCell(bytes: Uint8Array, quote: number, delimiter: number): boolean {
  let at = quote - 1
  while (bytes[at] === SPACE) at--
  return bytes[at] === delimiter
}

export function lineEndsBetween(bytes: Uint8Array, from: number, to: number): number {
  let count = 0
  for (let at = from; at < to; at++) {
    if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) count++
  }
  return count
}

/** The cells of the line around `at`, were its quotes ordinary text. */
export function cellsOnLine(bytes: Uint8Array, at: number, delimiter: number): number {
  let start = at
  while (start > 0 && bytes[start - 1] !== LF && bytes[start - 1] !== CR) start--
  let cells = 1
  for (let i = start; bytes[i] !== LF && bytes[i] !== CR; i++) if (bytes[i] === delimiter) cells++
  return cells
}
