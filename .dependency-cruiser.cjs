const tests = '\\.test\\.ts$|/testing/'

const forbid = (name, from, to) => ({ name, severity: 'error', from: { pathNot: tests, ...from }, to })

/** A rule for each folder of `parent`: within `parent`, it imports only itself and what is listed for it. */
function oneWay(parent, allowed) {
  const listed = Object.keys(allowed).join('|')
  return [
    ...Object.entries(allowed).map(([folder, others]) =>
      forbid(
        `${parent}/${folder}-imports-one-way`,
        { path: `^${parent}/${folder}/` },
        { path: `^${parent}/`, pathNot: `^${parent}/(${[folder, ...others].join('|')})(/|\\.ts$)` },
      ),
    ),
    forbid(`${parent}-folders-have-rules`, { path: `^${parent}/(?!(${listed})/)[^/]+/` }, {}),
  ]
}

const anyThread = ['core', 'shared', 'system']

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('no-unresolved-imports', {}, { couldNotResolve: true }),
    forbid('source-uses-no-test-code', {}, { path: tests }),
    ...oneWay('src', {
      core: ['shared/polygons'],
      shared: ['core/errors'],
      charts: ['shared'],
      system: ['core', 'shared'],
      import: anyThread,
      engine: ['core', 'shared'],
      report: [...anyThread, 'charts', 'engine'],
      worker: [...anyThread, 'import', 'engine', 'report'],
      main: [...anyThread, 'worker/operations/index'],
      cli: [...anyThread, 'main'],
      preload: ['shared'],
      renderer: ['shared', 'charts'],
    }),
    ...oneWay('src/renderer', {
      ui: [],
      state: ['ui'],
      map: ['ui', 'state'],
      parts: ['ui', 'state', 'map'],
      tabs: ['ui', 'state', 'map', 'parts'],
      app: ['ui', 'state', 'map', 'parts', 'tabs'],
    }),
    ...oneWay('src/renderer/parts', {
      question: [],
      changes: [],
      comparison: [],
      answer: [],
      equity: [],
      cost: ['answer'],
      run: ['question'],
      places: ['changes', 'question', 'scene'],
      ridership: ['places', 'question'],
    }),
    forbid(
      'no-tab-imports-another',
      { path: '^src/renderer/tabs/([^/]+)/' },
      { path: '^src/renderer/tabs/', pathNot: '^src/renderer/tabs/$1/' },
    ),
    forbid(
      'only-the-list-knows-the-tabs',
      { path: '^src/renderer/(?!tabs/|app/tabs\\.ts$)' },
      { path: '^src/renderer/tabs/' },
    ),
    forbid(
      'ui-imports-no-state',
      { path: '^src/renderer/ui/' },
      { path: '^src/renderer/state/|node_modules/pinia/' },
    ),
    forbid(
      'main-knows-only-the-types-of-the-worker',
      { path: '^src/main' },
      { path: '^src/worker', dependencyTypesNot: ['type-only'] },
    ),
    forbid(
      'core-is-pure',
      { path: '^src/core' },
      {
        pathNot:
          '^src/core|^src/shared/polygons|node_modules/(flatbush|flatqueue|kdbush|luxon|tinyqueue|@types/luxon)/',
      },
    ),
    forbid(
      'window-code-uses-no-node',
      { path: '^src/(shared|charts|renderer|preload)' },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'electron-stays-in-its-host',
      { path: '^src/(?!main/index\\.ts|main/hosts/desktop/|preload/)' },
      { path: 'node_modules/electron/' },
    ),
    forbid(
      'sqlite-stays-in-project',
      // A GeoPackage is a SQLite file too.
      { path: '^src/(?!main/project/|import/zones/geopackage\\.ts$)' },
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
