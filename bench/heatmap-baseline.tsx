import { Slider, Table, type TableColumnsType } from 'antd';
import { type ReactElement, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { allBands, bandCount, bandLabel, bandOf } from '../contract/heatmap/bands';
import { palettes } from '../contract/heatmap/palettes';
import type { Heatmap } from '../contract/hours';

// What the heatmap is measured against: the same figures in antd's virtual table, written the usual way.

type Row = Heatmap['people'][number] & { total: number; average: number };

const limits = [37.5, 50, 55, 60, 65, 70, 80];

const hours = (minutes: number): string => (minutes ? String(Math.round(minutes / 6) / 10) : '');

function Baseline({ weeks, rows }: { weeks?: Heatmap['weeks']; rows?: Row[] }): ReactElement {
  const [highlight, setHighlight] = useState<number>();
  const [[from = 0, to = bandCount], setRange] = useState<number[]>([0, bandCount]);

  function styleOf(minutes: number): object {
    const band = bandOf(minutes, limits);
    const isLit = highlight === undefined ? band >= from && band < to : band === highlight;
    const [background, color] = (minutes > 0 && isLit && palettes.standard[band]) || [];
    return { padding: '3px 0', background, color };
  }

  const columns: TableColumnsType<Row> = [
    { title: 'Name', dataIndex: 'name', width: 164, fixed: 'left', onCell: () => ({ style: styleOf(0) }) },
    ...(['total', 'average'] as const).map((key) => ({
      title: key === 'total' ? 'Total' : 'Weekly average',
      width: 72,
      fixed: 'left' as const,
      sorter: (a: Row, b: Row) => a[key] - b[key],
      render: (row: Row) => hours(row[key]),
      onCell: () => ({ style: styleOf(0) }),
    })),
    ...(weeks ?? []).map(({ week }, index) => ({
      title: week,
      width: 34,
      render: (row: Row) => hours(row.minutes[index] ?? 0),
      onCell: (row: Row) => ({ style: styleOf(row.minutes[index] ?? 0) }),
    })),
  ];

  return (
    <div style={{ width: 1150 }}>
      <Slider range max={bandCount} value={[from, to]} onChange={setRange} tooltip={{ open: false }} />
      {allBands.map((band) => (
        <button
          key={band}
          type="button"
          onPointerEnter={() => setHighlight(band)}
          onPointerLeave={() => setHighlight(undefined)}
        >
          {bandLabel(band, limits)}
        </button>
      ))}
      {rows && (
        <Table
          virtual
          size="small"
          rowKey="id"
          columns={columns}
          dataSource={rows}
          pagination={false}
          showSorterTooltip={false}
          scroll={{ x: 2110, y: 510 }}
        />
      )}
    </div>
  );
}

async function start(): Promise<void> {
  const root = createRoot(document.body.appendChild(document.createElement('main')));
  root.render(<Baseline />);
  const { data } = (await (await fetch('/api/v1/hours/heatmap')).json()) as { data: Heatmap };
  const rows = data.people.map((person) => {
    const total = person.minutes.reduce((sum, minutes) => sum + minutes, 0);
    return { ...person, total, average: total / (person.minutes.filter(Boolean).length || 1) };
  });
  root.render(<Baseline weeks={data.weeks} rows={rows} />);
}

void start();
