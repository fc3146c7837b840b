import { buffer } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import type { SpreadsheetFormat } from '../contract/choices';
import type { Envelope } from '../contract/errors';
import type { ImportJob } from '../contract/imports';
import { apiPrefix, uploadMediaType } from '../contract/route';
import { addDays } from '../contract/weeks';
import { people } from '../server/features/people';
import { projects } from '../server/features/projects';
import type { Db } from '../server/platform/database/open';
import { writeCsv } from '../server/platform/spreadsheets/csv';
import type { Table } from '../server/platform/spreadsheets/table';
import { writeXlsx } from '../server/platform/spreadsheets/xlsx';
import { type Session, withCompany } from './company';
import type { Figure } from './figures';
import { peakDuring } from './memory';

interface Run {
  milliseconds: number;
  megabytes: number;
  slowestReply: number;
}

const headCount = 1000;
const writers = { csv: writeCsv, xlsx: writeXlsx };

/** A row for each person and working day, each with a note of its own. */
async function hoursFile(db: Db, format: SpreadsheetFormat, rowCount: number): Promise<Buffer> {
  const staff = await db.select().from(people);
  const open = (await db.select().from(projects)).filter(({ archived }) => !archived);
  const rows = Array.from({ length: rowCount }, (_, index) => {
    const { staffNumber = null, name = null } = staff[index % staff.length] ?? {};
    const workday = Math.floor(index / staff.length);
    const day = addDays('2020-01-06', Math.floor(workday / 5) * 7 + (workday % 5));
    return [staffNumber, name, day, 450, open[index % open.length]?.code ?? null, `Ticket ${index}`];
  });
  const columns: Table['columns'] = [
    { title: 'Staff number' },
    { title: 'Name' },
    { title: 'Date', kind: 'day' },
    { title: 'Hours', kind: 'duration' },
    { title: 'Project' },
    { title: 'Note' },
  ];
  return buffer(writers[format]({ name: 'hours', columns, rows }));
}

/** Gives the longest wait for one of the replies that report the progress. */
async function importFile({ origin, token, get, post }: Session, content: Buffer, rowCount: number): Promise<number> {
  const uploaded = await fetch(`${origin}${apiPrefix}/imports?kind=hours&name=hours`, {
    method: 'POST',
    headers: { authorization: `Bearer ${token}`, 'content-type': uploadMediaType },
    body: new Uint8Array(content),
  });
  const { id } = ((await uploaded.json()) as Envelope<ImportJob>).data;
  let job = await post<ImportJob>(`/imports/${id}/run`, {});
  let slowestReply = 0;
  while (job.status === 'running') {
    await setTimeout(50);
    const start = performance.now();
    job = await get(`/imports/${id}`, {});
    slowestReply = Math.max(slowestReply, performance.now() - start);
  }
  if (job.counts?.create !== rowCount) throw new Error(`The import fell short: ${JSON.stringify(job)}`);
  return slowestReply;
}

function measure(format: SpreadsheetFormat, rowCount: number): Promise<Run> {
  return withCompany(
    headCount,
    async (signIn, { db, serverPid }) => {
      const [session, content] = [await signIn('administrator'), await hoursFile(db, format, rowCount)];
      const start = performance.now();
      const importing = importFile(session, content, rowCount);
      const megabytes = await peakDuring(serverPid, importing);
      return { milliseconds: performance.now() - start, megabytes, slowestReply: await importing };
    },
    { withHours: false },
  );
}

export async function benchmarkImport(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const format of ['csv', 'xlsx'] as const) {
    const [small, large] = [await measure(format, 10_000), await measure(format, 100_000)];
    const name = (what: string): string => `import ${format}: ${what}`;
    figures.push(
      { name: name('100,000 rows'), milliseconds: large.milliseconds, goal: 15_000 },
      { name: name('100,000 rows, peak memory'), megabytes: large.megabytes, goal: 400 },
      { name: name('slowest other reply meanwhile'), milliseconds: large.slowestReply, goal: 1000 },
      {
        name: name('against 10 × 10,000 rows'),
        milliseconds: large.milliseconds,
        goal: Math.round(small.milliseconds * 10),
      },
      { name: name('against 10 × their memory'), megabytes: large.megabytes, goal: Math.round(small.megabytes * 10) },
    );
  }
  return figures;
}
