import { existsSync } from 'node:fs';
import { mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { ignoring, processExists } from './system';

const DRAFT_NAME = /^\.backdesk-draft-(\d+)-\w{6}$/;

/**
 * Makes `folder` unless it exists. It is filled under another name and then renamed, so it appears whole or not at
 * all. Of several processes that try at once the first to finish wins, and no lock is left for a killed one to hold.
 */
export async function createOnce(folder: string, fill: (draft: string) => Promise<void>): Promise<void> {
  const parent = path.dirname(folder);
  await removeAbandonedDrafts(parent);
  if (existsSync(folder)) return;

  const draft = await mkdtemp(path.join(parent, `.backdesk-draft-${process.pid}-`));
  try {
    await fill(draft);
    await rename(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

export function isDraft(name: string): boolean {
  return DRAFT_NAME.test(name);
}

async function removeAbandonedDrafts(parent: string): Promise<void> {
  for (const name of await readdir(parent)) {
    const author = DRAFT_NAME.exec(name)?.[1];
    if (!author || processExists(Number(author))) continue;
    // A program that outlived the author may still be writing there. The next call gets what is left.
    await rm(path.join(parent, name), { recursive: true, force: true }).catch(ignoring('ENOTEMPTY'));
  }
}
