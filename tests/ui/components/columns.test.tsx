import { ProTable } from '@ant-design/pro-components';
import { act, screen, waitFor, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { columnsFor } from '@/components/columns';
import { renderInApp } from '../../support/ui-render';

const column = columnsFor();
const title = 'Value';
const Link = ({ to, children }) => <a href={`#${to}`}>{children}</a>;
const cells = () => screen.getAllByRole('cell').map((cell) => cell.textContent);

/** A table with a row for each value. */
async function renderColumn(definition, values) {
  const rows = values.map((value, id) => ({ id, value }));
  await act(async () =>
    renderInApp(
      <ProTable
        rowKey="id"
        columns={[definition]}
        dataSource={rows}
        search={false}
        options={false}
        pagination={false}
      />,
    ),
  );
}

describe('empty values', () => {
  test.each([
    ['text', {}],
    ['enum', { options: {} }],
    ['money', {}],
    ['date', {}],
    ['dateTime', { timeZone: 'UTC' }],
    ['link', { href: () => '/people' }],
    ['custom', { format: (value) => value }],
  ])('%s shows - for null, undefined and empty', async (builder, options) => {
    await renderColumn(column[builder]('value', { title, ...options }), [null, undefined, '', []]);

    expect(cells()).toEqual(['-', '-', '-', '-']);
  });

  test.each([
    ['text', {}],
    ['enum', { options: {} }],
    ['custom', { format: (value) => value }],
  ])('%s shows 0 and false as themselves', async (builder, options) => {
    await renderColumn(column[builder]('value', { title, ...options }), [0, false]);

    expect(cells()).toEqual(['0', 'false']);
  });
});

test('options pass through, and the field names the column', () => {
  const options = { title, width: 120, sorter: true, fixed: 'left', responsive: ['md'], align: 'center' };

  expect(column.money('amount', { ...options, currency: 'CNY' })).toEqual({
    ...options,
    key: 'amount',
    dataIndex: 'amount',
    render: expect.any(Function),
  });
});

test('text stays text', async () => {
  await renderColumn(column.text('value', { title }), ['<b>Li</b>']);

  expect(cells()).toEqual(['<b>Li</b>']);
});

describe('enum', () => {
  const options = {
    active: { label: 'Active', status: 'success' },
    false: { label: 'No', color: 'red' },
    0: { label: 'None' },
  };

  test('labels strings, booleans and numbers, and shows an unknown value as it is', async () => {
    await renderColumn(column.enum('value', { title, options }), ['active', false, 0, 'retired', 'constructor']);

    expect(cells()).toEqual(['Active', 'No', 'None', 'retired', 'constructor']);
  });

  test('offers its options as filters', async () => {
    await renderColumn(column.enum('value', { title, options, filters: true, onFilter: true }), ['active', false, 0]);

    await userEvent.click(within(screen.getByRole('columnheader')).getByRole('button'));
    await userEvent.click(await screen.findByRole('menuitem', { name: 'No' }));
    await userEvent.click(screen.getByRole('button', { name: 'OK' }));

    await waitFor(() => expect(cells()).toEqual(['No']));
  });
});

describe('money', () => {
  test('shows numbers and decimal strings exactly, on the right', async () => {
    await renderColumn(column.money('value', { title }), [2568912357893.5, -0.5, 0, '-0.5', '9007199254740993.01']);

    expect(cells()).toEqual(['2,568,912,357,893.50', '-0.50', '0.00', '-0.50', '9,007,199,254,740,993.01']);
    expect(screen.getByRole('cell', { name: '0.00' })).toHaveStyle({ textAlign: 'right' });
  });

  test('shows the currency', async () => {
    await renderColumn(column.money('value', { title, currency: 'EUR' }), ['1234.5']);

    expect(cells()).toEqual(['€1,234.50']);
  });
});

test('date shows the day as given', async () => {
  await renderColumn(column.date('value', { title }), ['2027-01-01']);

  expect(cells()).toEqual(['2027-01-01']);
});

test('dateTime shows an instant in the given time zone', async () => {
  await renderColumn(column.dateTime('value', { title, timeZone: 'Asia/Shanghai' }), ['2026-03-15T01:30:00Z']);

  expect(cells()).toEqual(['2026-03-15 09:30:00']);
});

test('custom formats from the value and the row, empty values included', async () => {
  await renderColumn(column.custom('value', { title, format: (value, { id }) => `${id}: ${value ?? 'unset'}` }), [
    7,
    null,
  ]);

  expect(cells()).toEqual(['0: 7', '1: unset']);
});

describe('link', () => {
  const href = (row) => row.value;
  const addresses = () => screen.queryAllByRole('link').map((link) => link.getAttribute('href'));

  test('is a plain anchor by default', async () => {
    await renderColumn(column.link('value', { title, href: ({ id }) => `/people/${id}` }), ['Li Na']);

    expect(screen.getByRole('link', { name: 'Li Na' })).toHaveAttribute('href', '/people/0');
  });

  test("uses the router's link inside the app only", async () => {
    const values = ['/people/1', 'https://other.example/', 'mailto:li@other.example'];

    await renderColumn(columnsFor({ Link }).link('value', { title, href }), values);

    expect(addresses()).toEqual(['#/people/1', 'https://other.example/', 'mailto:li@other.example']);
  });

  test('is mere text for an address that is malformed or could run a script', async () => {
    const values = ['javascript:void 0', ' JaVa\tScript:void 0', 'data:text/html,hello', 'http://'];

    await renderColumn(column.link('value', { title, href }), values);

    expect(cells()).toEqual(values);
    expect(addresses()).toEqual([]);
  });
});

describe('actions', () => {
  test('shows what each row allows, and why an action is disabled', async () => {
    const actions = [
      { key: 'edit', label: 'Edit', allowed: ({ value }) => value !== 'stranger', onClick: jest.fn() },
      {
        key: 'move',
        label: 'Move',
        allowed: ({ value }) => value === 'head',
        disabledReason: () => 'Name another head first.',
        onClick: jest.fn(),
      },
    ];

    await renderColumn(column.actions({ title, actions }), ['head', 'member', 'stranger']);

    expect(cells()).toEqual(['EditMove', 'Edit', '-']);
    expect(screen.getByRole('button', { name: 'Move' })).toHaveAccessibleDescription('Name another head first.');
  });

  test('asks about the clicked row, and acts on that row alone', async () => {
    const onClick = jest.fn();
    const confirm = ({ value }) => ({ title: `Remove ${value}?` });
    const actions = [{ key: 'remove', label: 'Remove', danger: true, confirm, onClick }];
    await renderColumn(column.actions({ title, actions }), ['Li Na', 'Tom Reed']);

    await userEvent.click(screen.getAllByRole('button', { name: 'Remove' })[1]);
    const dialog = await screen.findByRole('dialog', { name: 'Remove Tom Reed?' });
    await userEvent.click(within(dialog).getByRole('button', { name: 'OK' }));

    await waitFor(() => expect(onClick.mock.calls).toEqual([[{ id: 1, value: 'Tom Reed' }]]));
  });
});
