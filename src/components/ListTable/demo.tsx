import { useRequest } from 'ahooks';
import { Button, Checkbox } from 'antd';
import { type ReactElement, useState } from 'react';
import { columnsFor } from '@/components/columns';
import { ListTable, type ListView } from '@/components/ListTable';
import { SearchInput } from '@/components/SearchInput';

interface Room {
  id: number;
  name: string;
  seats: number;
}

interface Query extends ListView {
  q: string;
}

const rooms: Room[] = Array.from({ length: 42 }, (_, id) => ({ id, name: `Room ${id + 101}`, seats: 4 + (id % 9) }));

const column = columnsFor<Room>();
const columns = [column.text('name', { title: 'Name', sorter: true }), column.text('seats', { title: 'Seats' })];

/** Stands in for a server. */
async function load({ q, page, pageSize, order }: Query, isDown: boolean): Promise<{ items: Room[]; total: number }> {
  await new Promise((resolve) => setTimeout(resolve, 300));
  if (isDown) throw new Error('The server did not answer.');
  const found = rooms.filter(({ name }) => name.toLowerCase().includes(q.toLowerCase()));
  if (order === 'desc') found.reverse();
  return { items: found.slice((page - 1) * pageSize, page * pageSize), total: found.length };
}

export default function Demo(): ReactElement {
  const [query, setQuery] = useState<Query>({ q: '', page: 1, pageSize: 10 });
  const [isDown, setDown] = useState(false);
  const { data, loading, error, refresh } = useRequest(() => load(query, isDown), {
    refreshDeps: [query, isDown],
    onError: () => undefined, // The table shows it.
  });
  const search = (q: string): void => setQuery({ ...query, q, page: 1 });

  return (
    <ListTable
      minWidth={300}
      columns={columns}
      list={{
        rows: data?.items ?? [],
        total: data?.total ?? 0,
        isLoading: loading,
        error,
        retry: refresh,
        view: query,
        setView: (view) => setQuery({ ...view, q: query.q }),
        storageKey: 'manual.rooms',
        clearFilters: query.q ? () => search('') : undefined,
      }}
      search={[
        {
          name: 'q',
          label: 'Search',
          isWide: true,
          control: <SearchInput placeholder="Search rooms" value={query.q} onSearch={search} />,
        },
      ]}
      filters={
        <Checkbox checked={isDown} onChange={({ target }) => setDown(target.checked)}>
          Fail every request
        </Checkbox>
      }
      selection={{
        labelOf: ({ name }) => name,
        disabledReason: ({ id }) => (id % 5 === 4 ? 'Taken' : undefined),
        actions: (selected, clear) => (
          <Button size="small" onClick={clear}>
            Book {selected.map(({ name }) => name).join(', ')}
          </Button>
        ),
      }}
    />
  );
}
