// Jest would load and warm up these large packages anew for every test file. They are the real ones, loaded once.
// A package fits here only if it accepts plain objects from another realm, which libphonenumber-js does not.
const sharedPackages = [
  'drizzle-orm',
  'drizzle-orm/casing',
  'drizzle-orm/node-postgres',
  'drizzle-orm/node-postgres/migrator',
  'drizzle-orm/pg-core',
  'fastify',
  'pg',
  'pinyin-pro',
  'zod',
];

declare const requireOutsideSandbox: NodeJS.Require;

for (const name of sharedPackages) jest.doMock(name, () => requireOutsideSandbox(name));
