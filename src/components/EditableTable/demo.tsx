import { Input, Segmented } from 'antd';
import { type ReactElement, useState } from 'react';
import { formatMoney } from '@/components/columns';
import { EditableTable, type RowSource, type TableDefinition } from '@/components/EditableTable';
import { MoneyInput, parseMoney, sumMoney } from '@/components/MoneyInput';

interface Values {
  name: string;
  price: string;
}

interface Item extends Values {
  id: number;
  version: number;
}

const items: Item[] = [
  { id: 1, version: 1, name: 'Desk', price: '1200.00' },
  { id: 2, version: 1, name: 'Chair', price: '480.50' },
];

const definition: TableDefinition<Item, Values> = {
  columns: [
    {
      key: 'name',
      title: 'Name',
      savesOnEnter: true,
      render: ({ name }) => name,
      edit: ({ name }, change, control) => (
        <Input {...control} value={name} onChange={({ target }) => change({ name: target.value })} />
      ),
      validate: ({ name }) => (name.trim() ? undefined : 'Enter a name.'),
      compare: (a, b) => a.name.localeCompare(b.name),
    },
    {
      key: 'price',
      title: 'Price',
      width: 160,
      align: 'right',
      render: ({ price }) => formatMoney(price),
      edit: (item, change, control) => (
        <MoneyInput {...control} value={item.price || null} onChange={(price) => change({ price: price ?? '' })} />
      ),
      validate: ({ price }) => (parseMoney(price) ? undefined : 'Enter a price.'),
    },
  ],
  blank: { name: '', price: '' },
  copyOf: (values) => values,
  labelOf: ({ name }) => name || 'new item',
  maxRows: 6,
  minWidth: 560,
};

/** Stands in for a server, which refuses any item with "fail" in its name. */
async function save(item: Item): Promise<Item> {
  await new Promise((resolve) => setTimeout(resolve, 500));
  if (item.name.includes('fail')) throw new Error('The server refused this item.');
  return item;
}

const source: RowSource<Item, Values> = {
  valuesOf: ({ name, price }) => ({ name, price }),
  create: (values) => save({ ...values, id: Date.now(), version: 1 }),
  update: (item, changes) => save({ ...item, ...changes, version: item.version + 1 }),
  remove: save,
  explain: (error) => ({ message: (error as Error).message }),
};

export default function Demo(): ReactElement {
  const [mode, setMode] = useState<'row' | 'live'>('row');
  return (
    <EditableTable
      mode={mode}
      definition={definition}
      rows={items}
      source={source}
      toolbar={<Segmented<typeof mode> options={['row', 'live']} value={mode} onChange={setMode} />}
      summary={(rows) => `Total ${formatMoney(sumMoney(rows.map(({ price }) => parseMoney(price) ?? '0')))}`}
    />
  );
}
