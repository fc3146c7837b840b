import { act, fireEvent, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef } from 'react';
import { TreeTable } from '@/components/TreeTable';
import Demo from '@/components/TreeTable/demo';
import { renderInApp } from '../../support/ui-render';

const places = [
  { id: 'Europe', parentId: null },
  { id: 'Norway', parentId: 'Europe' },
  { id: 'Oslo', parentId: 'Norway' },
  { id: 'Spain', parentId: 'Europe' },
  { id: 'Asia', parentId: 'Absent' },
];
const all = ['Europe', 'Norway', 'Oslo', 'Spain', 'Asia'];
const without = (...ids) => places.filter(({ id }) => !ids.includes(id));

const columns = [
  {
    key: 'visit',
    title: 'Visit',
    width: 80,
    render: ({ id }, tabIndex) => <input type="checkbox" aria-label={`Visit ${id}`} tabIndex={tabIndex} />,
  },
];

function Places(props) {
  return (
    <TreeTable
      label="Places"
      nameTitle="Place"
      nameOf={({ id }) => id}
      rows={places}
      columns={columns}
      maxHeight={440}
      {...props}
    />
  );
}

const shown = () => screen.queryAllByRole('rowheader').map(({ textContent }) => textContent);
const row = (name) => screen.getAllByRole('row').find(({ textContent }) => textContent === name);
const click = (name) => userEvent.click(screen.getByRole('button', { name }));

// jsdom lays nothing out, and scrolls nothing.
beforeAll(() => {
  jest.spyOn(Element.prototype, 'clientHeight', 'get').mockReturnValue(440);
  Element.prototype.scrollIntoView = () => {};
});

test('a tree whose data arrives late still opens as asked', () => {
  const { rerender } = renderInApp(<Places rows={[]} defaultOpenLevels={1} />);
  expect(screen.getByText('Nothing here yet')).toBeVisible();

  rerender(<Places defaultOpenLevels={1} />);

  expect(shown()).toEqual(['Europe', 'Norway', 'Spain', 'Asia']);
});

test('the footer counts every node, open or not, and opens or collapses them all', async () => {
  renderInApp(<Places />);

  await click('Collapse all');
  expect(shown()).toEqual(['Europe', 'Asia']);
  expect(screen.getByRole('status')).toHaveTextContent('5 in all');
  await click('Open all');
  expect(shown()).toEqual(all);
});

test('arrow keys walk the tree, and Tab visits only the controls of the active row', async () => {
  renderInApp(<Places />);
  await userEvent.tab();
  const walk = [
    ['ArrowUp', 'Europe'],
    ['ArrowRight', 'Norway'],
    ['ArrowLeft', 'Norway'],
    ['ArrowDown', 'Spain'],
    ['ArrowRight', 'Spain'],
    ['ArrowLeft', 'Europe'],
    ['End', 'Asia'],
    ['Home', 'Europe'],
    ['ArrowDown', 'Norway'],
    ['ArrowRight', 'Norway'],
    ['ArrowDown', 'Oslo'],
  ];
  for (const [key, name] of walk) {
    await userEvent.keyboard(`{${key}}`);
    expect(row(name)).toHaveFocus();
  }
  expect(row('Oslo')).toHaveAttribute('aria-level', '3');

  await userEvent.tab();
  await userEvent.keyboard('{ArrowUp}');
  expect(screen.getByLabelText('Visit Oslo')).toHaveFocus();
  await userEvent.tab();
  expect(screen.getByRole('button', { name: 'Open all' })).toHaveFocus();
});

test('when the focused row goes, its parent takes the focus, and loses its expander with its last child', async () => {
  const { rerender } = renderInApp(<Places />);
  await userEvent.click(row('Oslo'));

  rerender(<Places rows={without('Oslo')} />);

  expect(row('Norway')).toHaveFocus();
  expect(row('Norway')).not.toHaveAttribute('aria-expanded');
  expect(within(row('Norway')).queryByRole('button')).toBeNull();
});

test('a search shows its matches with their ancestors, and leaves the tree as it was', async () => {
  const { rerender } = renderInApp(<Places />);
  await userEvent.click(within(row('Europe')).getByRole('button', { name: 'Collapse' }));

  rerender(<Places search=" ｏＳ " />);
  expect(shown()).toEqual(['Europe', 'Norway', 'Oslo']);
  expect(screen.getByText('Os', { selector: 'mark' })).toBeVisible();
  expect(screen.getByRole('status')).toHaveTextContent('1 of 5 found');
  rerender(<Places search=".*" />);
  expect(screen.getByText('Nothing matches this search')).toBeVisible();
  rerender(<Places />);
  expect(shown()).toEqual(['Europe', 'Asia']);
});

test('a revealed row is opened to, highlighted and focused once it arrives, in spite of a search', () => {
  const ref = createRef();
  const { rerender } = renderInApp(<Places ref={ref} rows={without('Oslo')} search="Asia" defaultOpenLevels={0} />);

  act(() => ref.current.reveal('Oslo'));
  rerender(<Places ref={ref} search="Asia" defaultOpenLevels={0} />);

  expect(screen.getByRole('row', { current: true })).toBe(row('Oslo'));
  expect(row('Oslo')).toHaveFocus();
  rerender(<Places ref={ref} defaultOpenLevels={0} />);
  expect(shown()).toEqual(all);
});

test('an editor outlives a search and a closed parent', async () => {
  const editors = new Map([['Oslo', <input key="editor" aria-label="New name" />]]);
  const { rerender } = renderInApp(<Places editors={editors} />);
  await userEvent.type(screen.getByLabelText('New name'), 'Bergen');

  await click('Collapse all');
  rerender(<Places editors={editors} search="Asia" />);

  expect(screen.getByLabelText('New name')).toHaveValue('Bergen');
});

test('a row drops on no part of its own branch, not on its parent, and only where the rules allow', () => {
  const onDrop = jest.fn();
  renderInApp(<Places dragging={{ canDrag: () => true, canDropOn: (parent) => parent?.id !== 'Spain', onDrop }} />);
  const dataTransfer = { setData() {} };

  for (const target of [...all.map((name) => () => row(name)), () => screen.getByText(/top level/)]) {
    fireEvent.dragStart(row('Norway'), { dataTransfer });
    fireEvent.drop(target());
    fireEvent.dragEnd(row('Norway'));
  }

  expect(onDrop.mock.calls).toEqual([
    [places[1], places[4]],
    [places[1], null],
  ]);
});

test('of 5,000 open rows only those in view are in the DOM, and the focused one', async () => {
  renderInApp(<Demo />);
  const first = screen.getAllByRole('row')[1];
  await userEvent.click(first);

  fireEvent.scroll(screen.getByRole('treegrid'), { target: { scrollTop: 44 * 3000 } });

  const indexes = screen.getAllByRole('row').map((found) => Number(found.getAttribute('aria-rowindex')));
  expect(indexes).toContain(3005);
  expect(indexes.length).toBeLessThan(30);
  expect(first).toHaveFocus();
});
