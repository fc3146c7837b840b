import { Form } from 'antd';
import type { ReactElement } from 'react';
import { type RowSource, TableSelect } from '@/components/TableSelect';

interface Room {
  code: string;
  name: string;
  floor: number;
}

const names = ['Atrium', 'Library', 'Studio'];
const rooms: Room[] = Array.from({ length: 120 }, (_, index) => ({
  code: `R${index + 101}`,
  name: `${names[index % names.length]}`,
  floor: Math.floor(index / 12),
}));

const source: RowSource<Room, string> = {
  columns: [
    { key: 'name', title: 'Name', render: ({ name }) => name },
    { key: 'code', title: 'Code', render: ({ code }) => code },
    { key: 'floor', title: 'Floor', width: 64, render: ({ floor }) => floor },
  ],
  keyOf: ({ code }) => code,
  labelOf: ({ name, code }) => `${name} ${code}`,
  lookUp: async (codes) => rooms.filter(({ code }) => codes.includes(code)),
  async load({ q, page, pageSize }) {
    const found = rooms.filter(({ name, code }) => `${name} ${code}`.toLowerCase().includes(q.toLowerCase()));
    return { items: found.slice((page - 1) * pageSize, page * pageSize), total: found.length };
  },
};

export default function Demo(): ReactElement {
  return (
    <Form layout="vertical" initialValues={{ room: 'R220', spares: ['R101', 'R150'] }}>
      <Form.Item name="room" label="Room">
        <TableSelect source={source} />
      </Form.Item>
      <Form.Item name="spares" label="Spare rooms">
        <TableSelect multiple source={source} modal={{ title: 'Choose rooms' }} />
      </Form.Item>
    </Form>
  );
}
