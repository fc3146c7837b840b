// Jest runs CommonJS. These packages are ES modules, or load one with import().
const transformedPackages = ['jose', 'cookie', '@fastify/cookie', 'content-disposition', 'hucre'];

const shared = {
  transform: {
    '\\.(m?js|tsx?)$': ['@swc/jest', { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } } }],
  },
  transformIgnorePatterns: [`/node_modules/(?!(${transformedPackages.join('|')})/)`],
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/lib', '<rootDir>/manual', '<rootDir>/src/.umi'],
};

export default {
  testTimeout: 60_000,
  maxWorkers: 2,
  // On a busy machine a large worker needs more than the default half second to exit.
  workerGracefulExitTimeout: 10_000,
  projects: [
    {
      ...shared,
      displayName: 'api',
      testEnvironment: '<rootDir>/tests/support/jest/api-environment.cjs',
      setupFiles: ['<rootDir>/tests/support/jest/shared-packages.ts'],
      testMatch: ['<rootDir>/tests/api/**/*.test.ts'],
      globalSetup: '<rootDir>/tests/support/api/global-setup.ts',
      globalTeardown: '<rootDir>/tests/support/api/global-teardown.ts',
    },
    {
      ...shared,
      displayName: 'ui',
      testEnvironment: '<rootDir>/tests/support/jest/ui-environment.cjs',
      testMatch: ['<rootDir>/tests/ui/**/*.test.{ts,tsx}'],
      setupFilesAfterEnv: ['<rootDir>/tests/support/ui-setup.ts'],
      resolver: '<rootDir>/tests/support/jest/substitutes.cjs',
      moduleNameMapper: {
        '\\.css$': '<rootDir>/tests/support/ui-css-module.ts',
        '^@/(.*)$': '<rootDir>/src/$1',
        '^@contract/(.*)$': '<rootDir>/contract/$1',
        '^@ant-design/icons$': '<rootDir>/tests/support/jest/icons.cjs',
        // The CommonJS builds of these packages need no transform.
        '^(antd|@ant-design/[^/]+|@rc-component/[^/]+)/es/(.*)$': '$1/lib/$2',
        '^lodash-es(/.*)?$': 'lodash$1',
      },
    },
  ],
};
