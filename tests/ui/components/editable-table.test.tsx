import { screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { EditableTable, type RowSource, type TableDefinition } from '@/components/EditableTable';
import { renderInApp } from '../../support/ui-render';

type Values = { name: string };
type Row = Values & { id: number; version: number };

const definition: TableDefinition<Row, Values> = {
  columns: [
    {
      key: 'name',
      title: 'Name',
      savesOnEnter: true,
      render: ({ name }) => name,
      edit: ({ name }, change, { status, ...control }) => (
        <input {...control} value={name} onChange={({ target }) => change({ name: target.value })} />
      ),
      validate: ({ name }) => (name ? undefined : 'Enter a name.'),
      compare: (a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }),
    },
  ],
  blank: { name: '' },
  copyOf: (values) => values,
  labelOf: ({ name }) => name,
  mayEdit: ({ id }) => id !== 3,
  mayDelete: ({ id }) => id !== 3,
  maxRows: 22,
  minWidth: 400,
};

function setUp(count: number) {
  const rows = Array.from({ length: count }, (_, index) => ({ id: index + 1, version: 1, name: `Row ${index + 1}` }));
  const source: RowSource<Row, Values> = {
    valuesOf: ({ name }) => ({ name }),
    create: async (values) => ({ ...values, id: 100, version: 1 }),
    update: jest.fn(async (row, changes) => ({ ...row, ...changes, version: row.version + 1 })),
    remove: async () => undefined,
    explain: (error) => ({ message: String(error) }),
  };
  const table = (list: Row[]) => <EditableTable mode="row" definition={definition} rows={list} source={source} />;
  const { rerender } = renderInApp(table(rows));
  return { rows, source, refresh: (list: Row[]) => rerender(table(list)) };
}

// Queries by role take seconds on a table of this size.
const rowOf = (name: string) => within(screen.getByText(name).closest('tr') as HTMLElement);
const typed = () => screen.queryAllByLabelText<HTMLInputElement>(/^Name of/).map(({ value }) => value);

test('editing row 1 opens no other, and the edit survives paging, sorting, a deletion and a refresh', async () => {
  const { rows, source, refresh } = setUp(21);
  await userEvent.click(rowOf('Row 1').getByLabelText('Edit'));
  await userEvent.keyboard('!');
  expect(typed()).toEqual(['Row 1!']);

  await userEvent.click(screen.getByText('Name', { selector: 'th *' }));
  await userEvent.click(screen.getByText('Name', { selector: 'th *' }));
  expect(typed()).toEqual([]);
  await userEvent.click(screen.getByText('1 row not saved'));
  expect(typed()).toEqual(['Row 1!']);

  await userEvent.click(screen.getByLabelText('Page 1'));
  await userEvent.click(rowOf('Row 2').getByLabelText('Delete'));
  await userEvent.click(within(await screen.findByRole('dialog')).getByText('Delete'));
  await waitFor(() => expect(screen.queryByText('Row 2')).toBeNull());
  refresh(rows.map((row) => (row.id === 11 ? { ...row, version: 2, name: 'Eleven' } : row)));
  expect(screen.getByText('Eleven')).toBeInTheDocument();

  await userEvent.type(screen.getByDisplayValue('Row 1!'), '{Enter}');
  await waitFor(() => expect(rowOf('Row 1!').getByLabelText('Edit')).toHaveFocus());
  expect(source.update).toHaveBeenCalledWith(rows[0], { name: 'Row 1!' });
});

test('a read-only row can only be copied, and the copy opens at the end', async () => {
  setUp(3);
  expect(rowOf('Row 3').getAllByRole('button')).toHaveLength(1);

  await userEvent.click(rowOf('Row 3').getByLabelText('Copy to end'));

  expect(within(screen.getAllByRole('row').at(-1) as HTMLElement).getByDisplayValue('Row 3')).toHaveFocus();
});

test('a new row says what it lacks on Save, and at the limit Add goes away until Cancel', async () => {
  setUp(21);
  await userEvent.click(screen.getByText('Add at end'));
  expect(screen.getByText('The limit of 22 rows is reached.')).toBeInTheDocument();
  expect(screen.queryByText(/^Add at|Enter a name/)).toBeNull();

  await userEvent.click(screen.getByText('Save'));
  await waitFor(() => expect(screen.getByLabelText(/^Name of/)).toHaveAccessibleDescription('Enter a name.'));

  await userEvent.click(screen.getByText('Cancel'));
  expect(typed()).toEqual([]);
  expect(screen.getByText('Add at end')).toBeInTheDocument();
});
