import { cleanup, screen, within } from '@testing-library/react';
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

function renderList(state: Partial<ListState<Fruit>>, props = {}) {
  const handlers = { retry: jest.fn(), setView: jest.fn() };
  const idle = { rows: [], total: 3, isLoading: false, error: undefined, view: { page: 1, pageSize: 2 }, ...handlers };
  const table = (given: typeof state) => (
    <ListTable list={{ ...idle, ...given }} columns={columns} selection={selection} minWidth={400} {...props} />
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

const column = columnsFor<Fruit>();
const onEat = jest.fn();
const moreColumns = [
  ...columns,
  column.text('id', { title: 'Number' }),
  column.actions({ title: 'Actions', actions: [{ key: 'eat', label: 'Eat', onClick: onEat }] }),
];
const headers = () => [...document.querySelectorAll('thead th')].map(({ textContent }) => textContent).filter(Boolean);
const click = (label: string) => userEvent.click(screen.getByLabelText(label));

afterEach(() => {
  localStorage.clear();
  jest.restoreAllMocks();
});

test('the toolbar reloads, and remembers the columns and the density under the list’s key', async () => {
  const open = (storageKey: string) => {
    cleanup();
    return renderList({ rows: [apple], storageKey }, { columns: moreColumns });
  };
  const { retry } = open('ann');
  await click('Reload');
  expect(retry).toHaveBeenCalledTimes(1);
  await click('Density');
  await userEvent.click(await screen.findByText('Compact'));
  await click('Columns');
  await click('Move Number up');
  expect(headers()).toEqual(['Number', 'Name', 'Actions']);
  await click('Pin Actions to the left');
  await userEvent.click(within(screen.getByRole('group')).getByLabelText('Name'));

  open('bo');
  expect(headers()).toEqual(['Name', 'Number', 'Actions']);
  open('ann');
  expect(headers()).toEqual(['Actions', 'Number']);
  expect(document.querySelector('.ant-table-small')).not.toBeNull();
  await click('Columns');
  await userEvent.click(screen.getByText('Reset columns'));
  expect(headers()).toEqual(['Name', 'Number', 'Actions']);
});

test.each([
  ['{not json', ['Name', 'Number', 'Actions']],
  ['{"order": 7, "hidden": ["name", "id", "actions"]}', ['Name', 'Number', 'Actions']],
  ['{"order": ["actions", "gone", "name"]}', ['Actions', 'Number', 'Name']],
])('the stored layout %s still gives a usable table', (stored, expected) => {
  localStorage.setItem('key', stored);
  renderList({ rows: [apple], storageKey: 'key' }, { columns: moreColumns });
  expect(headers()).toEqual(expected);
});

test('a subtotal follows the columns that are left', () => {
  localStorage.setItem('key.merged', '{"hidden": ["name", "actions"], "order": ["id", "name"]}');
  const merging = {
    columns: [{ key: 'name', by: ({ name }) => name }],
    subtotalOf: () => ({ label: 'Sum', figures: { id: 9 } }),
  };
  renderList({ rows: [apple], storageKey: 'key' }, { columns: moreColumns, merging, selection: undefined });
  expect(headers()).toEqual(['Name', 'Number']);
  expect(screen.getAllByRole('cell').map(({ textContent }) => textContent)).toEqual(['Apple', '0', 'Sum', '9']);
});

test('the filter form folds what doesn’t fit on a line, unless it is set', async () => {
  const clearFilters = jest.fn();
  const fields = (set?: string) =>
    [...'ABCD'].map((name) => ({ name, label: name, control: <input />, isSet: name === set }));
  renderList({ clearFilters }, { search: fields() });
  expect(screen.queryByLabelText('D')).toBeNull();
  await click('More filters');
  expect(screen.getByLabelText('D')).toBeVisible();
  await userEvent.click(screen.getByText('Reset'));
  expect(clearFilters).toHaveBeenCalled();

  cleanup();
  renderList({}, { search: fields('D') });
  expect(screen.getByLabelText('D')).toBeVisible();
});

test('on a phone the rows are cards, which can be sorted, selected and acted on', async () => {
  const { matchMedia } = window;
  jest
    .spyOn(window, 'matchMedia')
    .mockImplementation((query) => Object.assign(matchMedia(query), { matches: query.includes('width < 768px') }));
  const { setView } = renderList({ rows: [apple, { ...banana, isSoldOut: true }, cherry] }, { columns: moreColumns });
  expect(screen.queryByRole('table')).toBeNull();
  const [first] = screen.getAllByRole('listitem');
  expect(first).toHaveTextContent('AppleNumber0Eat');

  await userEvent.click(within(first).getByText('Eat'));
  expect(onEat).toHaveBeenCalledWith(apple);
  await click('Select this page');
  expect(screen.getByText(/^Order/)).toHaveTextContent(/^Order Apple and Cherry\s*Clear$/);
  await click('Select Apple');
  expect(screen.getByText(/^Order/)).toHaveTextContent(/^Order Cherry\s*Clear$/);
  await click('Sort by');
  await userEvent.click(screen.getByTitle('Name, descending'));
  expect(setView).toHaveBeenCalledWith({ page: 1, pageSize: 2, sort: 'name', order: 'desc' });
});
