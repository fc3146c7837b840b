import { randomInt } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { projectLimits } from '../../../contract/limits';
import { msg } from '../../../locales/message';
import type { Db } from '../../platform/database/open';
import { refusalAt } from '../../platform/refusal';
import { readSettings } from '../settings';
import { projects } from './tables';

/** Without those that are mistaken for each other: i, l, 1, o and 0. */
const alphabet = 'abcdefghjkmnpqrstuvwxyz23456789';
const proposedLength = 6;
const suffixPattern = new RegExp(`^[\\p{L}\\p{N}_.-]{1,${projectLimits.suffixLength}}$`, 'u');

async function isTaken(db: Db, code: string): Promise<boolean> {
  return (await db.$count(projects, sql`lower(${projects.code}) = lower(${code})`)) > 0;
}

export async function proposeCode(db: Db): Promise<string> {
  const { projectCodePrefix } = await readSettings(db);
  const code =
    projectCodePrefix + Array.from({ length: proposedLength }, () => alphabet[randomInt(alphabet.length)]).join('');
  return (await isTaken(db, code)) ? proposeCode(db) : code;
}

/** A code from elsewhere is kept if it is free and has the company's form. */
export async function codeOrProposal(db: Db, code: string | null): Promise<string> {
  const { projectCodePrefix: prefix } = await readSettings(db);
  const isValid = code?.startsWith(prefix) && suffixPattern.test(code.slice(prefix.length));
  return code && isValid && !(await isTaken(db, code)) ? code : proposeCode(db);
}

/** For a new or changed code. Those from before a change of prefix stay as they are. */
export async function requireValidCode(db: Db, code: string): Promise<void> {
  const { projectCodePrefix: prefix } = await readSettings(db);
  if (!code.startsWith(prefix)) {
    throw refusalAt('code', 'invalid', msg('projects.codePrefix', { prefix }));
  }
  if (!suffixPattern.test(code.slice(prefix.length))) {
    throw refusalAt('code', 'invalid', msg('projects.codeSuffix', { limit: projectLimits.suffixLength }));
  }
}
