import { errorCodes } from '@contract/errors';
import { focusManager } from '@tanstack/react-query';
import { act, render, screen } from '@testing-library/react';
import { Activity } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { ApiError } from '@/services/ApiError';
import { api } from '@/services/api';
import { queryClient } from '@/services/cache/queryClient';
import { emitSignal } from '@/services/signals';

// Each request waits here until the test answers it, so that a test decides the order of replies.
let requests = [];
jest.mock('@/services/client', () => ({
  request: (url, { headers }) => new Promise((resolve, reject) => requests.push({ url, headers, resolve, reject })),
}));

jest.mock('@umijs/max', () => ({}));

const pass = (milliseconds) => act(() => jest.advanceTimersByTimeAsync(milliseconds));
const longestDelay = 1500;

async function answer(index, reply) {
  if (reply instanceof Error) requests[index].reject(reply);
  else requests[index].resolve({ name: reply });
  await pass(1);
}

function Person({ fresh = false }) {
  const { data, error } = useApiQuery('GET /people/:id', { params: { id: 1 } }, { fresh });
  return <output>{[data?.name, error?.message].filter(Boolean).join(', ')}</output>;
}

const page = (mode) => (
  <Activity mode={mode}>
    <Person />
  </Activity>
);
const shown = () => screen.getByRole('status').textContent;

async function openPerson() {
  const view = render(page('visible'));
  await answer(0, 'first');
  return view;
}

async function write(route) {
  const call = api(route, { params: { id: 1 }, body: {} });
  requests.pop().resolve({});
  await act(() => call);
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  requests = [];
  queryClient.clear();
  focusManager.setFocused(undefined);
  jest.restoreAllMocks();
});

test('a write reloads what it touches, at once and without an event, and nothing else', async () => {
  await openPerson();
  await write('PATCH /projects/:id');
  await pass(longestDelay);
  expect(requests).toHaveLength(1);

  await write('PATCH /people/:id');
  await pass(50);
  expect(requests[1].headers).toEqual({});
  expect(shown()).toBe('first');
  await answer(1, 'second');
  expect(shown()).toBe('second');
});

test('a burst of events leads to one reload, at a random moment and a low priority', async () => {
  await openPerson();
  jest.spyOn(Math, 'random').mockReturnValue(0.5);
  for (const topic of ['people', 'departments', 'people']) emitSignal(topic);
  await pass(799);
  expect(requests).toHaveLength(1);
  await pass(1);
  expect(requests[1].headers).toEqual({ priority: 'u=6' });
  await answer(1, 'second');
  await pass(longestDelay);
  expect(requests).toHaveLength(2);
});

test('a slow reply from before a write never shows, and one from before an event is followed by another', async () => {
  render(<Person />);
  await write('PATCH /people/:id');
  await pass(50);
  emitSignal('people');
  await answer(1, 'after the write');
  await answer(0, 'before the write');
  expect(shown()).toBe('after the write');
  await pass(longestDelay);
  await answer(2, 'after the event');
  expect(shown()).toBe('after the event');
});

test('a hidden page keeps its data however long it waits, and reloads only when it is shown', async () => {
  const { rerender } = await openPerson();
  rerender(page('hidden'));
  emitSignal('people');
  emitSignal('me');
  await pass(3_600_000);
  expect(requests).toHaveLength(1);
  rerender(page('visible'));
  expect(shown()).toBe('first');
  await answer(1, 'second');
  expect(shown()).toBe('second');
});

test('a hidden browser tab reloads only when it is shown', async () => {
  await openPerson();
  focusManager.setFocused(false);
  emitSignal('people');
  await pass(longestDelay);
  expect(requests).toHaveLength(1);
  focusManager.setFocused(true);
  await pass(1);
  expect(requests).toHaveLength(2);
});

test('a page that is opened again starts from the cache, unless it is an editor or access has changed', async () => {
  (await openPerson()).unmount();
  for (const [fresh, expected] of [
    [false, 'first'],
    [true, ''],
  ]) {
    const { unmount } = render(<Person fresh={fresh} />);
    expect(shown()).toBe(expected);
    unmount();
  }
  emitSignal('me');
  render(<Person />);
  expect(shown()).toBe('');
});

test.each([
  ['unavailable', 'first, failed'],
  ['signInRequired', 'first, failed'],
  ['forbidden', 'failed'],
  ['notFound', 'failed'],
])('a reload that ends in %s shows "%s"', async (kind, expected) => {
  await openPerson();
  emitSignal('people');
  await pass(longestDelay);
  await answer(1, new ApiError(errorCodes[kind], 'failed'));
  expect(shown()).toBe(expected);
});

test('an overloaded server is asked again after the time that it names, then twice that, and not for ever', async () => {
  jest.spyOn(Math, 'random').mockReturnValue(0.4);
  const busy = new ApiError(errorCodes.busy, 'busy', { retryAfter: 5 });
  render(<Person />);
  for (const [index, pause] of [6000, 12_000, 24_000].entries()) {
    await answer(index, busy);
    await pass(pause - 10);
    expect(requests).toHaveLength(index + 1);
    await pass(10);
  }
  await answer(3, busy);
  expect(shown()).toBe('busy');
});
