import { act, fireEvent, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { TableSelect } from '../../../src/components/TableSelect';
import { renderInApp } from '../../support/ui-render';

const makeRooms = (count = 70) => Array.from({ length: count }, (_, index) => ({ code: `R${index}`, floor: index }));

function sourceOf(rooms = makeRooms()) {
  return {
    columns: [
      { key: 'code', title: 'Code', render: ({ code }) => code },
      { key: 'floor', title: 'Floor', render: ({ floor }) => floor },
    ],
    keyOf: ({ code }) => code,
    labelOf: ({ code }) => `Room ${code}`,
    lookUp: jest.fn(async (codes) => rooms.filter(({ code }) => codes.includes(code))),
    load: jest.fn(async ({ q, page, pageSize }) => {
      const found = rooms.filter(({ code }) => code.includes(q));
      return { items: found.slice((page - 1) * pageSize, page * pageSize), total: found.length };
    }),
  };
}

function Field({ value: initial = undefined, source, onChange, ...props }) {
  const [value, setValue] = useState(initial);
  const change = (keys, rows) => {
    setValue(keys);
    onChange(keys, rows);
  };
  return <TableSelect aria-label="Room" maxTagCount={2} {...props} source={source} value={value} onChange={change} />;
}

function setUp({ source = sourceOf(), ...props } = {}) {
  const onChange = jest.fn();
  renderInApp(<Field {...props} source={source} onChange={onChange} />);
  return { source, onChange, user: userEvent.setup(), field: screen.getByLabelText('Room') };
}

const shownCodes = () => [...document.querySelectorAll('tbody tr td:first-child')].map((cell) => cell.textContent);
const scrollToEnd = () => fireEvent.scroll(screen.getByRole('grid'));

describe('the field', () => {
  test('names a value from any page, a known row without asking, and an unknown value as itself', async () => {
    const knownRows = [{ code: 'Annex', floor: 0 }];
    const { source } = setUp({ multiple: true, value: ['R69', 'Annex', 'Gone'], knownRows, maxTagCount: 3 });

    for (const label of ['Room R69', 'Room Annex', 'Gone']) expect(await screen.findByText(label)).toBeVisible();
    expect(source.lookUp).toHaveBeenNthCalledWith(1, ['R69', 'Gone']);
    expect(source.load).not.toHaveBeenCalled();
  });

  test('collapses tags into +N with a tooltip, and removes them one by one', async () => {
    const { user, onChange } = setUp({ multiple: true, value: ['R1', 'R2', 'R3', 'R4'] });
    const first = await screen.findByTitle('Room R1');

    await user.hover(screen.getByText('+2'));
    expect(await screen.findByRole('tooltip')).toHaveTextContent('Room R3, Room R4');

    await user.click(within(first).getByLabelText('close'));
    expect(onChange.mock.lastCall[0]).toEqual(['R2', 'R3', 'R4']);
  });

  test('is cleared to null', async () => {
    const { user, onChange } = setUp({ value: 'R1' });
    await screen.findByText('Room R1');
    await user.click(screen.getByRole('button', { name: /clear/i }));
    expect(onChange).toHaveBeenCalledWith(null, undefined);
  });
});

describe('the dropdown', () => {
  test('stays open when its table is clicked, and closes on a choice', async () => {
    const { user, field, onChange } = setUp();
    await user.click(field);
    await screen.findByText('70 in all');

    await user.click(screen.getByText('Floor'));
    expect(field).toHaveAttribute('aria-expanded', 'true');
    expect(field).toHaveFocus();

    await user.click(screen.getByText('R0'));
    expect(onChange).toHaveBeenCalledWith('R0', { code: 'R0', floor: 0 });
    expect(field).toHaveAttribute('aria-expanded', 'false');
  });

  test('keeps a selection, with its rows, across searches', async () => {
    const { user, field, onChange } = setUp({ multiple: true });
    await user.type(field, 'R69');
    await screen.findByText('1 in all');
    await user.keyboard('{Enter}{Backspace}{Backspace}50');
    await screen.findByText('R50', { selector: 'td' });
    await user.keyboard('{Enter}');

    expect(onChange).toHaveBeenLastCalledWith(['R69', 'R50'], [makeRooms()[69], makeRooms()[50]]);
  });

  test('grows to the end without repeating a row that was pushed onto the next page', async () => {
    const rooms = makeRooms();
    const { user, field, source } = setUp({ source: sourceOf(rooms) });
    await user.click(field);
    await screen.findByText('R29');
    rooms.unshift({ code: 'New', floor: 0 });

    for (const last of ['R58', 'R69']) {
      scrollToEnd();
      await screen.findByText(last);
    }
    scrollToEnd();

    expect(shownCodes()).toEqual(makeRooms().map(({ code }) => code));
    expect(source.load).toHaveBeenCalledTimes(3);
  });

  test('follows the cursor, and after a failure goes on from where it was', async () => {
    const source = sourceOf();
    source.load
      .mockResolvedValueOnce({ items: makeRooms(1), total: 2, nextCursor: 'after R0' })
      .mockRejectedValueOnce(new Error('No connection.'))
      .mockResolvedValueOnce({ items: makeRooms(2).slice(1), total: 2, nextCursor: null });
    const { user, field } = setUp({ source });
    await user.click(field);
    await screen.findByText('R0');

    scrollToEnd();
    expect(await screen.findByRole('alert')).toHaveTextContent('No connection.');
    expect(screen.queryByText('Loading…')).toBeNull();
    await user.click(screen.getByText('Try again'));

    await waitFor(() => expect(shownCodes()).toEqual(['R0', 'R1']));
    expect(source.load).toHaveBeenLastCalledWith(expect.objectContaining({ cursor: 'after R0' }));
  });

  test('lets neither a slow reply nor an early Enter bring in a row of an earlier search', async () => {
    const { user, field, source, onChange } = setUp();
    await user.click(field);
    await screen.findByText('70 in all');
    let answer;
    source.load.mockReturnValueOnce(new Promise((resolve) => (answer = resolve)));

    await user.keyboard('6{Enter}');
    await waitFor(() => expect(source.load).toHaveBeenCalledTimes(2));
    await user.keyboard('{Enter}9');
    await screen.findByText('1 in all');
    await act(async () => answer({ items: makeRooms(5), total: 5 }));

    expect(shownCodes()).toEqual(['R69']);
    expect(onChange).not.toHaveBeenCalled();
  });

  test('picks nothing on the Enter that confirms a composition', async () => {
    const { user, field, onChange } = setUp();
    await user.type(field, 'R69');
    await screen.findByText('1 in all');

    fireEvent.keyDown(field, { key: 'Enter', isComposing: true });
    fireEvent.keyDown(field, { key: 'Enter', keyCode: 229 });

    expect(onChange).not.toHaveBeenCalled();
  });
});

describe('the modal', () => {
  const modal = { title: 'Rooms' };
  const box = (code) => screen.findByLabelText(`Select Room ${code}`);

  test('keeps its rows across pages and searches, and hands them over on OK', async () => {
    const { user, field, onChange } = setUp({ modal, multiple: true });
    await user.click(field);
    await user.click(await box('R1'));
    await user.click(screen.getByText('2', { selector: '.ant-pagination *' }));
    await user.click(await screen.findByText('R12'));
    await user.type(screen.getByLabelText('Search'), 'R69{Enter}');
    await user.click(await box('R69'));
    expect(screen.getByText('3 selected')).toBeVisible();
    expect(onChange).not.toHaveBeenCalled();

    await user.click(screen.getByText('Show only these'));
    await user.click(await box('R1'));
    expect(await box('R1')).not.toBeChecked();
    await user.click(screen.getByText('OK'));

    expect(onChange).toHaveBeenCalledWith(['R12', 'R69'], [makeRooms()[12], makeRooms()[69]]);
    expect(field).toHaveFocus();
  });

  test('forgets a Clear that is cancelled, and holds one row when single', async () => {
    const { user, field, onChange } = setUp({ modal, value: 'R1' });
    await user.click(field);
    await user.click(await screen.findByText('Clear'));
    expect(await box('R1')).not.toBeChecked();
    await user.click(screen.getByText('Cancel'));

    await user.click(field);
    expect(await box('R1')).toBeChecked();
    await user.click(await box('R2'));
    await user.click(screen.getByText('OK'));

    expect(onChange.mock.calls).toEqual([['R2', makeRooms()[2]]]);
  });

  test('offers another try after a failed load, and steps back from a page that has gone', async () => {
    const rooms = makeRooms(11);
    const source = sourceOf(rooms);
    source.load.mockRejectedValueOnce(new Error('No connection.'));
    const { user, field } = setUp({ modal, source });
    await user.click(field);
    await user.click(await screen.findByText('Try again'));
    await box('R0');

    rooms.pop();
    await user.click(screen.getByText('2', { selector: '.ant-pagination *' }));

    await waitFor(() => expect(source.load.mock.calls.map(([{ page }]) => page)).toEqual([1, 1, 2, 1]));
    expect(await box('R9')).toBeInTheDocument();
  });
});
