import type { Language, Localized } from '../../../contract/language';
import type { Settings } from '../../../contract/settings';
import { todayIn } from '../../../contract/weeks';
import type { Context } from '../../platform/access/actor';
import type { CellValue, Table, TableColumn } from '../../platform/spreadsheets';
import { readSettings } from '../settings';

/** Whom a file is written for. */
export interface Reader extends Context {
  company: Settings;
  say(text: Localized): string;
  /** An instant as a clock at the company shows it. */
  localTime(instant: string): string;
}

export interface Column<Row> extends Omit<TableColumn, 'title'> {
  title: Localized;
  /** Such as a currency. It follows the title. */
  unit?: string;
  /** False leaves the column out: the reader may see it in no row. */
  isShown?: boolean;
  /** Undefined where the reader may not see it. */
  value(row: Row): CellValue | undefined;
}

export async function readerOf({ db, actor, language }: Context & { language: Language }): Promise<Reader> {
  const company = await readSettings(db);
  // Swedish times are written as ISO 8601 writes them.
  const clock = new Intl.DateTimeFormat('sv-SE', {
    timeZone: company.timeZone,
    dateStyle: 'short',
    timeStyle: 'medium',
  });
  return { db, actor, company, say: (text) => text[language], localTime: (instant) => clock.format(new Date(instant)) };
}

interface Report<Stored, Row> {
  name: Localized;
  records: AsyncIterable<Stored>;
  /** The policy that the list's own route applies. Columns see only what it gives. */
  present(record: Stored): Row;
  columns: Column<Row>[];
}

export function tableOf<Stored, Row>({ say, company }: Reader, report: Report<Stored, Row>): Table {
  const shown = report.columns.filter(({ isShown = true }) => isShown);

  async function* rows(): AsyncGenerator<CellValue[]> {
    for await (const record of report.records) {
      const row = report.present(record);
      yield shown.map(({ value }) => value(row) ?? null);
    }
  }

  return {
    name: `${say(report.name)} ${todayIn(company.timeZone)}`,
    columns: shown.map(({ title, unit, kind, width }) => ({
      title: unit ? `${say(title)} (${unit})` : say(title),
      kind,
      width,
    })),
    rows: rows(),
  };
}
