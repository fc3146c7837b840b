import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { columnsFor } from '@/components/columns';
import { type ListSelection, type ListState, ListTable } from '@/components/ListTable';
import { renderInApp } from '../../support/ui-render';

interface Fruit {
  id: number;
  name: string;
  isSoldOut?: boolean;
}

const [apple, banana, cherry] = ['Apple', 'Banana', 'Cherry'].map((name, id) => ({ id, name }));
const columns = [columnsFor<Fruit>().text('name', { title: 'Name', sorter: true })];

const selection: ListSelection<Fruit> = {
  labelOf: ({ name }) => name,
  disabledReason: ({ isSoldOut }) => (isSoldOut ? 'Sold out' : undefined),
  actions: (fruits) => `Order ${fruits.map(({ name }) => name).join(' and ')}`,
};

function renderList(state: Partial<ListState<Fruit>>) {
  const handlers = { retry: jest.fn(), setView: jest.fn() };
  const idle = { rows: [], total: 3, isLoading: false, error: undefined, view: { page: 1, pageSize: 2 }, ...handlers };
  const table = (given: typeof state) => (
    <ListTable list={{ ...idle, ...given }} columns={columns} selection={selection} minWidth={400} />
  );
  const { rerender } = renderInApp(table(state));
  return { ...handlers, show: (next: typeof state) => rerender(table(next)) };
}

test('tells loading, empty, filtered and failed apart', async () => {
  const { show, retry } = renderList({ total: 0, isLoading: true });
  expect(screen.queryByText('Nothing here yet')).toBeNull();
  show({ total: 0 });
  expect(screen.getByText('Nothing here yet')).toBeVisible();

  const clearFilters = jest.fn();
  show({ total: 0, clearFilters });
  expect(screen.getByText('Nothing matches these filters')).toBeVisible();
  await userEvent.click(screen.getByText('Clear filters'));
  expect(clearFilters).toHaveBeenCalled();

  show({ total: 0, error: new Error('No connection') });
  expect(screen.getByRole('alert')).toHaveTextContent('No connection');
  expect(screen.queryByText(/^Nothing/)).toBeNull();
  await userEvent.click(screen.getByText('Try again'));
  expect(retry).toHaveBeenCalled();
});

test('paging keeps the order, and sorting goes back to the first page', async () => {
  const { setView } = renderList({ rows: [cherry], view: { page: 2, pageSize: 2, sort: 'name', order: 'asc' } });
  await userEvent.click(screen.getByLabelText('Page 1'));
  await userEvent.click(screen.getByRole('columnheader', { name: /Name/ }));
  expect(setView.mock.calls.flat()).toEqual([
    { page: 1, pageSize: 2, sort: 'name', order: 'asc' },
    { page: 1, pageSize: 2, sort: 'name', order: 'desc' },
  ]);
});

test('a selection keeps the rows of other pages as they were last seen', async () => {
  const { show } = renderList({ rows: [apple, banana] });
  await userEvent.click(screen.getByLabelText('Select Apple'));
  await userEvent.click(screen.getByLabelText('Select Banana'));
  show({
    rows: [
      { ...apple, name: 'Apricot' },
      { ...banana, isSoldOut: true },
    ],
  });
  expect(screen.getByText(/^Order/)).toHaveTextContent(/^Order Apricot\s*Clear$/);
  expect(screen.getByLabelText('Select Banana')).toBeDisabled();

  show({ rows: [cherry], view: { page: 2, pageSize: 2 } });
  await userEvent.click(screen.getByLabelText('Select Cherry'));
  expect(screen.getByText(/^Order/)).toHaveTextContent(/^Order Apricot and Cherry\s*Clear$/);

  await userEvent.click(screen.getByText('Clear'));
  expect(screen.queryByText(/selected$/)).toBeNull();
});
