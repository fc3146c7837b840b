import { sql } from 'drizzle-orm';
import type { Db } from '../../../platform/database/open';

/** Signing keys, sessions, codes, and what holds the phone numbers or the replies of those who asked for them. */
const secretTables = ['installation', 'sessions', 'sign_in_codes', 'rate_limit_hits', 'idempotency_keys'];

const tellingTables = ['installation', 'sign_in_codes', 'role_holders'];

/**
 * The oids of Backdesk's secret tables and of the views on them; none in another database. Backdesk is known by its
 * tables, readable or not, so that a copy, or the same database under another name or user, is guarded too.
 */
export async function selectSecrets(db: Db): Promise<Set<string>> {
  const { rows } = await db.execute<{ oid: string }>(sql`
    with recursive secret (oid) as (
      select oid from pg_class where relname in ${secretTables}
        and (select count(distinct relname) from pg_class where relname in ${tellingTables}) = ${tellingTables.length}
      union
      select ev_class from secret
      join pg_depend on refclassid = 'pg_class'::regclass and refobjid = secret.oid and classid = 'pg_rewrite'::regclass
      join pg_rewrite on pg_rewrite.oid = objid)
    select oid::text from secret`);
  return new Set(rows.map(({ oid }) => oid));
}
