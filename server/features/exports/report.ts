import type { Settings } from '../../../contract/settings';
import { todayIn } from '../../../contract/weeks';
import type { Language } from '../../../locales/languages';
import { type MessageKey, type MessageValues, msg } from '../../../locales/message';
import type { Context } from '../../platform/access/actor';
import type { CellValue, Table, TableColumn } from '../../platform/spreadsheets';
import { translate } from '../../platform/translate';
import { readSettings } from '../settings';

/** The person that an export is for, with their language and the company's settings. */
export interface Reader extends Context {
  company: Settings;
  t(key: MessageKey, values?: MessageValues): string;
  /** An instant as a clock at the company shows it. */
  localTime(instant: string): string;
}

export interface Column<Row> extends Omit<TableColumn, 'title'> {
  title: MessageKey;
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
  return {
    db,
    actor,
    company,
    t: (key, values) => translate(language, msg(key, values)),
    localTime: (instant) => clock.format(new Date(instant)),
  };
}

interface Report<Stored, Row> {
  name: MessageKey;
  records: AsyncIterable<Stored>;
  /** The policy that the list's own route applies. Columns see only what it gives. */
  present(record: Stored): Row;
  columns: Column<Row>[];
}

export function tableOf<Stored, Row>({ t, company }: Reader, report: Report<Stored, Row>): Table {
  const shown = report.columns.filter(({ isShown = true }) => isShown);

  async function* rows(): AsyncGenerator<CellValue[]> {
    for await (const record of report.records) {
      const row = report.present(record);
      yield shown.map(({ value }) => value(row) ?? null);
    }
  }

  return {
    name: `${t(report.name)} ${todayIn(company.timeZone)}`,
    columns: shown.map(({ title, unit, kind, width }) => ({
      title: unit ? `${t(title)} (${unit})` : t(title),
      kind,
      width,
    })),
    rows: rows(),
  };
}
