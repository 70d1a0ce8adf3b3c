import { inject, provide, type InjectionKey, type Ref } from 'vue'

/** The design tokens that the chart and the map need, since neither is drawn with CSS. */
export interface Palette {
  isDark: boolean
  font: string
  surface: string
  land: string
  line: string
  text: string
  muted: string
  accent: string
  origin: string
  destination: string
}

/** Puts the page in a theme and gives that theme's tokens. */
export function applyTheme(theme: 'light' | 'dark'): Palette {
  document.documentElement.dataset.theme = theme
  const style = getComputedStyle(document.documentElement)
  const token = (name: string): string => style.getPropertyValue(`--${name}`).trim()
  // The build shortens #ffffff to #fff.
  const color = (name: string): string => token(name).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3')
  return {
    isDark: theme === 'dark',
    font: token('font'),
    surface: color('surface'),
    land: color('land'),
    line: color('line'),
    text: color('text'),
    muted: color('muted'),
    accent: color('accent'),
    origin: color('origin'),
    destination: color('destination'),
  }
}

const PALETTE: InjectionKey<Readonly<Ref<Palette>>> = Symbol('palette')

/** Gives the controls within the calling component their palette. */
export function providePalette(palette: Readonly<Ref<Palette>>): void {
  provide(PALETTE, palette)
}

export function usePalette(): Readonly<Ref<Palette>> {
  const palette = inject(PALETTE)
  if (!palette) throw new Error('No palette was provided.')
  return palette
}
