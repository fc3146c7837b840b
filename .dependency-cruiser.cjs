/** The files of contract/ that hold plain values. The rest build Zod schemas, of which the browser takes only types. */
const plainContract =
  '^contract/(choices|demo|durations|errors|heatmap/.+|limits|permissions|person-fields|query-names|record-types|route|search|time-zones|topics|weeks)\\.ts$';

function forbid(name, from, to) {
  return { name, severity: 'error', from, to };
}

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid('no-unresolved-imports', {}, { couldNotResolve: true }),

    // src → contract ← server ← mock, and each of them → locales
    forbid('contract-stands-alone', { path: '^contract/' }, { path: '^(config|mock|server|src)/' }),
    forbid('locales-stand-alone', { path: '^locales/' }, { path: '^(config|contract|mock|server|src)/' }),
    forbid('browser-imports-no-server', { path: '^src/' }, { path: '^(mock/|server/|locales/[^/]+/server/)' }),
    forbid('server-imports-only-the-contract', { path: '^server/' }, { path: '^(config|mock|src)/' }),
    forbid('mock-imports-no-browser', { path: '^mock/' }, { path: '^src/' }),
    forbid(
      'browser-loads-no-schemas',
      { path: '^src/' },
      { path: '^contract/', pathNot: plainContract, dependencyTypesNot: ['type-only'] },
    ),

    forbid(
      'platform-knows-no-feature',
      { path: '^server/platform/' },
      { path: '^server/', pathNot: '^server/platform/' },
    ),
    forbid(
      'features-meet-at-their-index',
      { path: '^server/features/([^/]+)/' },
      { path: '^server/features/', pathNot: ['^server/features/$1/', '^server/features/[^/]+/index\\.ts$'] },
    ),
    forbid(
      'features-are-entered-at-their-index',
      { pathNot: '^server/features/' },
      { path: '^server/features/', pathNot: ['^server/features/index\\.ts$', '^server/features/[^/]+/index\\.ts$'] },
    ),
    forbid('server-needs-no-dev-dependency', { path: '^(contract|server)/' }, { dependencyTypes: ['npm-dev'] }),

    forbid('pages-stand-apart', { path: '^src/pages/([^/]+)/' }, { path: '^src/pages/', pathNot: '^src/pages/$1/' }),
    forbid('only-routes-reach-pages', { pathNot: '^src/pages/' }, { path: '^src/pages/' }),
    forbid(
      'kit-knows-nothing-of-the-app',
      { path: '^src/components/' },
      {
        path: '^(config/|contract/|locales/|src/|node_modules/@umijs/)',
        pathNot: ['^src/components/', '^locales/(languages|[^/]+/kit)\\.ts$'],
      },
    ),
  ],
  options: {
    exclude: '^src/\\.umi',
    doNotFollow: 'node_modules',
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'types', 'default'],
    },
  },
};
