import type { HeatmapRows, HeatmapView } from '../../../contract/exports';
import { bandOf } from '../../../contract/heatmap/bands';
import { palettes } from '../../../contract/heatmap/palettes';
import { filterRows, sortRows } from '../../../contract/heatmap/rows';
import { type Person, type Sheet, summarizeColumns, toSheet } from '../../../contract/heatmap/sheet';
import { todayIn, weekOf } from '../../../contract/weeks';
import type { Cell, Table, TableColumn } from '../../platform/spreadsheets';
import { readHeatmap } from '../hours';
import { hoursTable } from './hours';
import type { Reader } from './report';

const figures = { sum: 'heatmap.total', average: 'heatmap.footer.average' } as const;

/** To two decimals, which tell every minute apart. */
function inHours(minutes = 0): number | null {
  return minutes > 0 ? Math.round((minutes * 100) / 60) / 100 : null;
}

async function loadSheet(reader: Reader, { year, departmentId }: HeatmapRows): Promise<Sheet> {
  return toSheet(await readHeatmap(reader, year ?? weekOf(todayIn(reader.company.timeZone)).year, departmentId));
}

function columnsOf({ t }: Reader, { weeks }: Sheet): TableColumn[] {
  return [
    { title: t('people.field.name'), width: 20 },
    { title: t('exports.column.staffNumber'), width: 13 },
    { title: t('people.field.department'), width: 20 },
    { title: t(figures.sum), kind: 'number', width: 12 },
    { title: t('heatmap.average'), kind: 'number', width: 10 },
    ...weeks.map(
      ({ week, start }): TableColumn => ({
        title: `${t('exports.weekNumber', { week })}\n${start.slice(5)}`,
        kind: 'number',
        width: 9,
      }),
    ),
  ];
}

export async function heatmapTable(reader: Reader, view: HeatmapView): Promise<Table> {
  const { company, t } = reader;
  const sheet = await loadSheet(reader, view);
  const shown = sortRows(sheet, filterRows(sheet, view), view.sort);

  function weekCell(minutes: number): Cell {
    const band = bandOf(minutes, company.heatmapLimits);
    const colours = minutes > 0 && band >= view.from && band < view.to ? palettes[view.palette][band] : undefined;
    return { value: inHours(minutes), fill: colours?.[0], ink: colours?.[1] };
  }

  function* rows(): Generator<Cell[]> {
    for (const index of shown) {
      const { name, staffNumber, department, minutes } = sheet.people[index] as Person;
      yield [
        name,
        staffNumber,
        department,
        inHours(sheet.total[index]),
        inHours(sheet.average[index]),
        ...minutes.map(weekCell),
      ];
    }
    const { total, average, weeks } = summarizeColumns(sheet, shown);
    for (const figure of ['sum', 'average'] as const) {
      const values = [total, average, ...weeks].map((summary) => inHours(summary[figure]));
      yield [t(figures[figure]), null, null, ...values].map((value) => ({ value, bold: true }));
    }
  }

  const name = `${t('audit.list.heatmap')} ${sheet.year}`;
  return { name, columns: columnsOf(reader, sheet), rows: rows(), frozenColumns: 1 };
}

export async function heatmapHoursTable(reader: Reader, query: HeatmapRows): Promise<Table> {
  const sheet = await loadSheet(reader, query);
  const personIds = Array.from(filterRows(sheet, query), (index) => (sheet.people[index] as Person).id);
  return hoursTable(reader, { personIds, from: sheet.weeks[0]?.start, to: sheet.weeks.at(-1)?.end });
}
