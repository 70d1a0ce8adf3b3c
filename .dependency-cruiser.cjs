const tests = '\\.test\\.ts$|/testing/'

const forbid = (name, from, to) => ({ name, severity: 'error', from: { pathNot: tests, ...from }, to })

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('no-unresolved-imports', {}, { couldNotResolve: true }),
    forbid('source-uses-no-test-code', {}, { path: tests }),
    forbid(
      'core-is-pure',
      { path: '^src/core' },
      { pathNot: '^src/core|node_modules/(kdbush|luxon|tinyqueue|@types/luxon)/' },
    ),
    forbid(
      'shared-knows-no-process',
      { path: '^src/shared' },
      { path: '^src/(main|preload|renderer)|node_modules/electron/' },
    ),
    forbid(
      'window-code-uses-no-node',
      { path: '^src/(shared|renderer|preload)' },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'renderer-sees-only-the-contract',
      { path: '^src/renderer' },
      { path: '^src/(core|main|preload)|node_modules/electron/' },
    ),
    forbid('preload-is-only-a-bridge', { path: '^src/preload' }, { path: '^src/(core|main|renderer)' }),
    forbid('main-imports-no-window-code', { path: '^src/main' }, { path: '^src/(renderer|preload)' }),
    forbid(
      'electron-stays-in-its-host',
      { path: '^src/main/(?!index\\.ts|hosts/desktop/)' },
      { path: 'node_modules/electron/' },
    ),
    forbid(
      'sqlite-stays-in-project',
      { path: '^src/main/(?!project/)' },
      { path: 'node_modules/better-sqlite3/' },
    ),
    forbid(
      'only-hosts-know-hosts',
      { path: '^src/main/(?!index\\.ts|hosts/)' },
      { path: '^src/main/hosts/' },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
}
