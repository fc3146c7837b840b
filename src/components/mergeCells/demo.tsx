import { ProTable } from '@ant-design/pro-components';
import type { ReactElement } from 'react';
import { columnsFor } from '@/components/columns';
import { mergeCells } from '@/components/mergeCells';

const rooms = [
  { id: 1, site: 'Shanghai', floor: 3, name: 'Bund', seats: 12 },
  { id: 2, site: 'Shanghai', floor: 3, name: 'Pearl', seats: 6 },
  { id: 3, site: 'Shanghai', floor: 4, name: 'Garden', seats: 20 },
  { id: 4, site: 'Chengdu', floor: 4, name: 'Panda', seats: 8 },
];

const column = columnsFor<(typeof rooms)[number]>();
const columns = [
  column.text('site', { title: 'Site' }),
  { title: 'Room', children: [column.text('floor', { title: 'Floor' }), column.text('name', { title: 'Name' })] },
  column.text('seats', { title: 'Seats' }),
];

function seatsAt(site: string): number {
  return rooms.filter((room) => room.site === site).reduce((sum, { seats }) => sum + seats, 0);
}

export default function Demo(): ReactElement {
  const merged = mergeCells(columns, rooms, {
    columns: [
      { key: 'site', by: ({ site }) => site },
      { key: 'floor', by: ({ floor }) => floor },
    ],
    subtotalOf: ({ site }) => ({ label: `All of ${site}`, figures: { seats: seatsAt(site) } }),
  });
  return <ProTable {...merged} rowKey="id" search={false} options={false} pagination={false} />;
}
