import bold from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?asset'
import regular from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?asset'
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** Letters of a script that the bundled font lacks. */
const FOREIGN =
  /(?![\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Armenian}\p{sc=Georgian}\p{sc=Common}])\p{L}/gu

/** Fonts of wide coverage that come with the system. */
function systemFonts(letters: string[]): string[] {
  if (process.platform === 'darwin') return ['/System/Library/Fonts/Supplemental/Arial Unicode.ttf']
  if (process.platform === 'win32') {
    const names = ['msyh.ttc', 'malgun.ttf', 'Nirmala.ttf', 'Nirmala.ttc', 'LeelawUI.ttf', 'ebrima.ttf']
    return names.map((name) => join(process.env.WINDIR ?? 'C:\\Windows', 'Fonts', name))
  }
  // One letter stands for the others of its block.
  const codes = letters.map((letter) => letter.codePointAt(0) ?? 0)
  const samples = new Map(codes.map((code) => [code >> (code < 0x3400 ? 7 : 13), code]))
  return [...samples.values()].map((code) => {
    const { stdout } = spawnSync('fc-list', ['--format=%{file}\n', `:charset=${code.toString(16)}`], {
      encoding: 'utf8',
    })
    const files = (stdout ?? '').split('\n').filter((file) => /\.(ttf|otf|ttc)$/i.test(file))
    return files.find((file) => /Sans.*Regular/.test(file)) ?? files[0] ?? ''
  })
}

/** The fonts to draw a text with. `lacking`: it has letters for which none was found. */
export function fontsFor(text: string): { fonts: Uint8Array[]; lacking: boolean } {
  const letters = text.match(FOREIGN)
  const wanted = letters ? systemFonts(letters) : []
  const found = [...new Set(wanted.filter(existsSync))]
  return {
    fonts: [regular, bold, ...found].map((path) => readFileSync(path)),
    lacking: letters !== null && (found.length === 0 || wanted.includes('')),
  }
}
