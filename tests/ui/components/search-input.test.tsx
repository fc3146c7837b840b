import { act, fireEvent, screen } from '@testing-library/react';
import { SearchInput } from '@/components/SearchInput';
import { renderInApp } from '../../support/ui-render';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function renderSearch() {
  const onSearch = jest.fn();
  const withValue = (value: string) => <SearchInput placeholder="Search" value={value} onSearch={onSearch} />;
  const { rerender } = renderInApp(withValue(''));
  const box = screen.getByRole('searchbox', { name: 'Search' });
  return {
    box,
    searches: () => onSearch.mock.calls.flat(),
    setValue: (value: string) => rerender(withValue(value)),
    type: (value: string, isComposing = false) => fireEvent.input(box, { target: { value }, isComposing }),
  };
}

const pause = () => act(() => jest.advanceTimersByTime(1000));

test('searches once after a pause, and at once on Enter', () => {
  const { box, type, searches } = renderSearch();
  type('a');
  type('ab');
  expect(searches()).toEqual([]);
  pause();
  type('abc');
  fireEvent.keyDown(box, { key: 'Enter' });
  expect(searches()).toEqual(['ab', 'abc']);
});

test('never searches for half-composed input-method text', () => {
  const { box, type, searches } = renderSearch();
  fireEvent.compositionStart(box);
  type('zhang', true);
  pause();
  fireEvent.keyDown(box, { key: 'Enter', isComposing: true });
  expect(searches()).toEqual([]);

  type('张', true);
  fireEvent.compositionEnd(box);
  pause();
  expect(searches()).toEqual(['张']);
});

test('keeps what was typed since its own search, but follows a value from elsewhere', () => {
  const { box, type, setValue } = renderSearch();
  type('a');
  pause();
  type('ab');
  setValue('a');
  expect(box).toHaveValue('ab');
  setValue('');
  expect(box).toHaveValue('');
});

test('a value from elsewhere, such as cleared filters, is not undone by a search that was still waiting', () => {
  const { type, setValue, searches } = renderSearch();
  setValue('a');
  type('ab');
  setValue('');
  pause();
  expect(searches()).toEqual([]);
});
