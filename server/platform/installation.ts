import { randomBytes } from 'node:crypto';
import { eq } from 'drizzle-orm';
import type { Db } from './database/open';
import { installation } from './database/tables';

export interface Installation {
  /** Signs session tokens. */
  tokenKey: Buffer;
  /** Keys the hashes of sign-in codes. */
  codeKey: Buffer;
}

function generateKey(): string {
  return randomBytes(32).toString('base64');
}

/** The first process to open a database generates its keys; all others read them. */
export async function loadInstallation(db: Db): Promise<Installation> {
  const [saved] = await db.select().from(installation);
  if (saved) return { tokenKey: Buffer.from(saved.tokenKey, 'base64'), codeKey: Buffer.from(saved.codeKey, 'base64') };
  await db.insert(installation).values({ tokenKey: generateKey(), codeKey: generateKey() }).onConflictDoNothing();
  return loadInstallation(db);
}

export async function isDemo(db: Db): Promise<boolean> {
  return (await db.$count(installation, eq(installation.demo, true))) > 0;
}

export async function markAsDemo(db: Db): Promise<void> {
  await loadInstallation(db);
  await db.update(installation).set({ demo: true });
}
