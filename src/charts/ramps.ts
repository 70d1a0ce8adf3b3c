export type Theme = 'light' | 'dark'

/**
 * Each ramp starts with the colour that stands out most from its theme's land. Lightness runs one way along it, and
 * `better` and `worse` are blue and orange, so that none depends on telling red from green.
 */
const RAMPS = {
  light: {
    amount: ['#27235f', '#245a96', '#23909c', '#62b889', '#b9d56f', '#f7e996'],
    better: ['#17508f', '#4f97cf', '#b0d5ee'],
    worse: ['#a3420a', '#e58b3a', '#f8d3a2'],
    lines: ['#c98a00', '#d1495b', '#8a4fc2', '#2273c9', '#0d8f7f', '#1f2f3d'],
  },
  dark: {
    amount: ['#faf0a0', '#b4dc7a', '#55bb94', '#2b8ca3', '#35599b', '#3b3572'],
    better: ['#9fd4ff', '#4b97d8', '#27547f'],
    worse: ['#ffc48a', '#d9802f', '#7c4a1c'],
    lines: ['#f2c14e', '#f47c8b', '#b98cf0', '#5aa9f5', '#3fc9b0', '#e7edf1'],
  },
}

/** For places with no change, for the outline of those with no value, and for those that one scenario alone reaches. */
export const PLAIN_COLORS = {
  light: { same: '#d5d9db', none: '#8a959e', gained: '#0a2a52', lost: '#561f02' },
  dark: { same: '#3d464f', none: '#6b7884', gained: '#cfecff', lost: '#ffe0b3' },
}

function between(from: string, to: string, share: number): string {
  const channels = [1, 3, 5].map((start) => {
    const [a, b] = [from, to].map((color) => parseInt(color.slice(start, start + 2), 16))
    return Math.round(a + (b - a) * share)
  })
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`
}

/** Colours spread evenly from one end of a ramp to the other, as `#rrggbb`. A single one is from its middle. */
export function rampColors(ramp: keyof (typeof RAMPS)[Theme], theme: Theme, count: number): string[] {
  const anchors = RAMPS[theme][ramp]
  return Array.from({ length: count }, (_, index) => {
    const at = (count === 1 ? 0.5 : index / (count - 1)) * (anchors.length - 1)
    const lower = Math.min(Math.floor(at), anchors.length - 2)
    return between(anchors[lower], anchors[lower + 1], at - lower)
  })
}
