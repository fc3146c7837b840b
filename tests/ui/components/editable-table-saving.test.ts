import type { Failure } from '@/components/EditableTable';
import { statusOf } from '@/components/EditableTable/entries';
import { RowStore } from '@/components/EditableTable/RowStore';

// The orders in which replies, lists and keystrokes can meet. Here the test decides when each write is answered.

type Values = { name: string; note: string };
type Row = Values & { id: number; version: number };

const row = (id: number, version: number, name: string, note = ''): Row => ({ id, version, name, note });
const pause = () => jest.advanceTimersByTimeAsync(1000);

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function liveTable(rows: Row[]) {
  const writes: { sent: unknown[]; resolve(row: Row): void; reject(failure: Failure<Row>): void }[] = [];
  const write = (...sent: unknown[]) => new Promise<Row>((resolve, reject) => writes.push({ sent, resolve, reject }));
  const source = {
    valuesOf: ({ name, note }: Row) => ({ name, note }),
    create: write,
    update: ({ version }: Row, changes: object) => write(version, changes),
    remove: ({ version }: Row) => write(version),
    explain: (error: unknown) => error as Failure<Row>,
  };
  const validate = ({ name }: Values) => (name ? undefined : 'Enter a name.');
  const definition = {
    columns: [{ key: 'name', title: 'Name', render: String, validate }],
    blank: { name: '', note: '' },
    copyOf: (values: Values) => values,
    labelOf: String,
    minWidth: 0,
  };
  const store = new RowStore<Row, Values>({ current: { source, definition, isLive: true } }, rows);
  return {
    store,
    sent: () => writes.map(({ sent }) => sent),
    shown: () => store.snapshot().map((entry) => [entry.values.name, statusOf(entry)]),
    async answer(reply: Row | Failure<Row>) {
      if ('id' in reply) writes.at(-1)?.resolve(reply);
      else writes.at(-1)?.reject(reply);
      await pause();
    },
  };
}

test("a row's writes go one at a time, each on the version that the one before gave", async () => {
  const { store, sent, shown, answer } = liveTable([row(1, 1, 'a')]);
  for (const name of ['ab', 'abc', 'abc ']) {
    store.change('saved-1', { name });
    await pause();
  }
  expect(shown()).toEqual([['abc ', 'saving']]);

  await answer(row(1, 2, 'ab'));
  await answer(row(1, 3, 'abc'));
  store.receive([row(1, 3, 'abc')]);

  expect(sent()).toEqual([
    [1, { name: 'ab' }],
    [2, { name: 'abc ' }],
  ]);
  // The space that the server trimmed stays, for the next word.
  expect(shown()).toEqual([['abc ', 'saved']]);
});

test('neither an invalid nor a half-composed value is sent', async () => {
  const { store, sent } = liveTable([row(1, 1, 'a')]);
  store.change('saved-1', { name: '' });
  await pause();
  store.setComposing(true);
  store.change('saved-1', { name: 'jiu dian' });
  await pause();
  store.change('saved-1', { name: '酒店' });
  store.setComposing(false);
  await pause();

  expect(sent()).toEqual([[1, { name: '酒店' }]]);
});

test('a list older than a reply undoes no change, create or delete', async () => {
  const old = [row(1, 1, 'a'), row(2, 1, 'b')];
  const { store, shown, answer } = liveTable(old);
  store.change('saved-1', { name: 'changed' });
  await pause();
  await answer(row(1, 2, 'changed'));
  store.add({ name: 'new', note: '' }, 'top');
  await pause();
  await answer(row(3, 1, 'new'));
  void store.remove('saved-2');
  await pause();
  await answer(row(2, 1, 'b'));

  store.receive(old);

  expect(shown()).toEqual([
    ['new', 'saved'],
    ['changed', 'saved'],
  ]);
});

test('a list that overtakes the reply to a create shows no twin', async () => {
  const { store, shown, answer } = liveTable([]);
  store.add({ name: 'new', note: '' }, 'end');
  await pause();

  store.receive([row(1, 1, 'new'), row(2, 1, 'theirs')]);
  expect(shown()).toEqual([['new', 'saving']]);

  await answer(row(1, 1, 'new'));
  expect(shown()).toEqual([
    ['new', 'saved'],
    ['theirs', undefined],
  ]);
});

test('a create whose reply was lost is repeated as it was, and what was typed since follows', async () => {
  const { store, sent, shown, answer } = liveTable([]);
  const key = store.add({ name: 'new', note: '' }, 'end');
  await pause();
  await answer({ message: 'No answer', isUncertain: true });
  store.receive([row(1, 1, 'new')]);

  store.change(key, { name: 'newer' });
  await pause();
  await answer(row(1, 1, 'new'));
  await answer(row(1, 2, 'newer'));

  expect(sent()).toEqual([sent()[0], sent()[0], [1, { name: 'newer' }]]);
  expect(shown()).toEqual([['newer', 'saved']]);
});

test('a change whose reply was lost is no conflict with itself', async () => {
  const { store, shown, answer } = liveTable([row(1, 1, 'a')]);
  store.change('saved-1', { name: 'b' });
  await pause();

  await answer({ message: 'Stale', current: row(1, 2, 'b') });

  expect(shown()).toEqual([['b', 'saved']]);
});

test("somebody else's change is overwritten only on request, and only where both typed", async () => {
  const theirs = row(1, 2, 'theirs', 'their note');
  const { store, sent, answer } = liveTable([row(1, 1, 'a')]);
  store.change('saved-1', { name: 'm' });
  store.receive([theirs]);
  await pause();
  store.change('saved-1', { name: 'mi' });
  await pause();
  await answer({ message: 'Stale', current: theirs });
  store.change('saved-1', { name: 'mine' });
  await pause();
  expect(sent()).toEqual([[1, { name: 'm' }]]);

  void store.save('saved-1');
  await pause();

  expect(sent().at(-1)).toEqual([2, { name: 'mine' }]);
});

test('a row that somebody deletes during editing keeps what was typed, and is created only on request', async () => {
  const { store, sent, shown } = liveTable([row(1, 1, 'a'), row(2, 1, 'b')]);
  store.change('saved-1', { name: 'mine' });

  store.receive([]);
  await pause();
  expect([shown(), sent()]).toEqual([[['mine', 'failed']], []]);

  void store.save('saved-1');
  await pause();
  expect(sent()).toEqual([
    [
      { name: 'mine', note: '' },
      { at: 'top', idempotencyKey: expect.any(String) },
    ],
  ]);
});
