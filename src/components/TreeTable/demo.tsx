import { Flex } from 'antd';
import { type ReactElement, useRef, useState } from 'react';
import { SearchInput } from '@/components/SearchInput';
import { type TreeColumn, TreeTable, type TreeTableHandle } from '@/components/TreeTable';

interface Shelf {
  id: number;
  parentId: number | null;
  boxes: number;
}

const warehouse: Shelf[] = Array.from({ length: 5000 }, (_, id) => ({
  id,
  parentId: id < 4 ? null : Math.floor(id / 4) - 1,
  boxes: (id * 7) % 40,
}));

const nameOf = ({ id }: Shelf): string => `Shelf ${id + 1}`;

const columns: TreeColumn<Shelf>[] = [
  { key: 'boxes', title: 'Boxes', width: 100, align: 'end', render: ({ boxes }) => boxes },
];

export default function Demo(): ReactElement {
  const table = useRef<TreeTableHandle>(null);
  const [shelves, setShelves] = useState(warehouse);
  const [search, setSearch] = useState('');

  function move(shelf: Shelf, parent: Shelf | null): void {
    setShelves(shelves.map((other) => (other === shelf ? { ...shelf, parentId: parent?.id ?? null } : other)));
    table.current?.reveal(shelf.id);
  }

  return (
    <Flex vertical gap="small">
      <SearchInput placeholder="Search shelves" value={search} onSearch={setSearch} />
      <TreeTable
        ref={table}
        label="Shelves"
        rows={shelves}
        nameTitle="Shelf"
        nameOf={nameOf}
        columns={columns}
        maxHeight={400}
        search={search}
        dragging={{ canDrag: () => true, canDropOn: () => true, onDrop: move }}
      />
    </Flex>
  );
}
