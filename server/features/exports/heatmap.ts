import type { HeatmapRows, HeatmapView } from '../../../contract/exports';
import { bandOf } from '../../../contract/heatmap/bands';
import { palettes } from '../../../contract/heatmap/palettes';
import { filterRows, sortRows } from '../../../contract/heatmap/rows';
import { type Person, type Sheet, summarizeColumns, toSheet } from '../../../contract/heatmap/sheet';
import { words } from '../../../contract/language';
import { todayIn, weekOf } from '../../../contract/weeks';
import type { Cell, Table, TableColumn } from '../../platform/spreadsheets';
import { readHeatmap } from '../hours';
import { hoursTable } from './hours';
import type { Reader } from './report';
import { titles } from './titles';

const figures = { sum: words('Total', '合计'), average: words('Average', '平均') };

/** To two decimals, which tell every minute apart. */
function inHours(minutes = 0): number | null {
  return minutes > 0 ? Math.round((minutes * 100) / 60) / 100 : null;
}

async function loadSheet(reader: Reader, { year, departmentId }: HeatmapRows): Promise<Sheet> {
  return toSheet(await readHeatmap(reader, year ?? weekOf(todayIn(reader.company.timeZone)).year, departmentId));
}

function columnsOf({ say }: Reader, { weeks }: Sheet): TableColumn[] {
  return [
    { title: say(titles.name), width: 20 },
    { title: say(titles.staffNumber), width: 13 },
    { title: say(titles.department), width: 20 },
    { title: say(figures.sum), kind: 'number', width: 12 },
    { title: say(words('Weekly average', '周均')), kind: 'number', width: 10 },
    ...weeks.map(
      ({ week, start }): TableColumn => ({
        title: `${say(words(`W${week}`, `第${week}周`))}\n${start.slice(5)}`,
        kind: 'number',
        width: 9,
      }),
    ),
  ];
}

export async function heatmapTable(reader: Reader, view: HeatmapView): Promise<Table> {
  const { company, say } = reader;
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
      yield [say(figures[figure]), null, null, ...values].map((value) => ({ value, bold: true }));
    }
  }

  const name = `${say(words('Heatmap', '工时热力图'))} ${sheet.year}`;
  return { name, columns: columnsOf(reader, sheet), rows: rows(), frozenColumns: 1 };
}

export async function heatmapHoursTable(reader: Reader, query: HeatmapRows): Promise<Table> {
  const sheet = await loadSheet(reader, query);
  const personIds = Array.from(filterRows(sheet, query), (index) => (sheet.people[index] as Person).id);
  return hoursTable(reader, { personIds, from: sheet.weeks[0]?.start, to: sheet.weeks.at(-1)?.end });
}
