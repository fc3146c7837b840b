import { Button } from 'antd';
import { type ReactElement, useState } from 'react';
import { columnsFor } from '../columns';
import { ListTable, type ListView } from '.';

interface Room {
  id: number;
  name: string;
}

const rooms: Room[] = Array.from({ length: 42 }, (_, index) => ({ id: index + 1, name: `Room ${index + 101}` }));
const columns = [columnsFor<Room>().text('name', { title: 'Name', sorter: true })];

export default function Demo(): ReactElement {
  const [view, setView] = useState<ListView>({ page: 1, pageSize: 10 });
  const sorted = view.sort && view.order === 'desc' ? rooms.toReversed() : rooms;
  const rows = sorted.slice((view.page - 1) * view.pageSize, view.page * view.pageSize);

  return (
    <ListTable
      minWidth={300}
      columns={columns}
      list={{ rows, total: rooms.length, isLoading: false, error: undefined, retry: () => undefined, view, setView }}
      selection={{
        labelOf: ({ name }) => name,
        disabledReason: ({ id }) => (id % 5 === 0 ? 'Taken' : undefined),
        actions: (selected, clear) => (
          <Button size="small" onClick={clear}>
            Book {selected.map(({ name }) => name).join(', ')}
          </Button>
        ),
      }}
    />
  );
}
