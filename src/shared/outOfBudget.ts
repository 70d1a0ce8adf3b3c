/** The one warning that concerns counts alone, and not the frontier. */
export const OUT_OF_BUDGET =
  'Cycles of free edges make counting hard, and the count budget ran out. Counts marked "at least" are lower bounds; the frontier is exact.'
