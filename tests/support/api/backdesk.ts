import { permissionsFor } from '../../../server/features/audit/fields';
import { type Database, openDatabase } from '../../../server/platform/database/open';
import { createDatabase, rememberRows } from './databases';
import { listenOn, type ServerOptions, type TestServer } from './server';

/** What the running test works on. Its `database` is the test's own way in, apart from any server's. Clients talk to `origin`. */
export const backdesk = {} as { url: string; database: Database; server: TestServer; origin: string };

const cleanUps: (() => unknown)[] = [];

/** Runs after the test, the latest step first. */
export function onCleanUp(step: () => unknown) {
  cleanUps.push(step);
}

export async function cleanUp() {
  for (const step of cleanUps.splice(0).reverse()) await step();
}

/** Returns the function that drops it again. */
async function openNewDatabase(migrated: boolean) {
  const { url, drop } = await createDatabase({ migrated });
  const database = await openDatabase({ url });
  Object.assign(backdesk, { url, database });
  return () => database.close().then(drop);
}

/** Starts a server on the test's database, beside any others. From now on, clients talk to this one. */
export async function startServer(options?: ServerOptions) {
  backdesk.server = await listenOn(backdesk.url, options);
  backdesk.origin = backdesk.server.origin;
  onCleanUp(backdesk.server.stop);
  return backdesk.server;
}

/** Fails a test in which a feature has written a field that the audit log would show to nobody. */
export async function requireListedFields() {
  const written = await sql(`
    select distinct record_type as type, jsonb_object_keys(coalesce(before, '{}') || coalesce(after, '{}')) as field
    from audit_log`);
  const unlisted = written.flatMap(({ type, field }) => (permissionsFor(type, field) ? [] : `${type}.${field}`));
  if (unlisted.length > 0) throw new Error(`contract/record-types.ts doesn't list ${unlisted.join(', ')}`);
}

/**
 * Each test gets a migrated database with nobody in it. They share a server, whose connections stay warm, unless they
 * need `freshServer`: to stop it, read its log, or have its background work finished.
 */
export function startForEachTest({ freshServer = false } = {}) {
  let drop: () => Promise<void>;
  let restoreRows: () => Promise<unknown>;
  let shared: TestServer | undefined;

  beforeAll(async () => {
    drop = await openNewDatabase(true);
    restoreRows = await rememberRows(backdesk.database.pool);
    shared = freshServer ? undefined : await listenOn(backdesk.url);
  });
  beforeEach(async () => {
    onCleanUp(() => requireListedFields().finally(restoreRows));
    if (shared) Object.assign(backdesk, { server: shared, origin: shared.origin });
    else await startServer();
  });
  afterEach(cleanUp);
  afterAll(async () => {
    await shared?.stop();
    await drop();
  });
}

/** One server and one set of rows, for tests that leave each other's rows alone. */
export function startForAllTests() {
  beforeAll(async () => {
    onCleanUp(await openNewDatabase(true));
    await startServer();
  });
  afterAll(cleanUp);
}

/** Each test gets a database without tables, and no server. */
export function emptyDatabaseForEachTest() {
  beforeEach(async () => onCleanUp(await openNewDatabase(false)));
  afterEach(cleanUp);
}

/** Each test gets a migrated database, and starts its own processes. */
export function databaseForEachTest() {
  beforeEach(async () => onCleanUp(await openNewDatabase(true)));
  afterEach(cleanUp);
}

export async function sql(text: string, ...values: unknown[]) {
  return (await backdesk.database.pool.query(text, values)).rows;
}
