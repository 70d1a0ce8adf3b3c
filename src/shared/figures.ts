/** The figures of Mutzel and Oettershagen's paper that open as examples. */
export const FIGURE_TITLES = {
  '1': 'A weighted temporal graph',
  '2': 'Exponentially many efficient paths',
  '3a': 'An efficient path with an inefficient start',
  '3b': 'A dominated start that must be kept',
  '4': 'Algorithm 1 at work',
  '5': 'Counting static paths, with free edges',
} as const

export type Figure = keyof typeof FIGURE_TITLES
