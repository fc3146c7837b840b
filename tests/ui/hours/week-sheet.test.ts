import { errorCodes } from '@contract/errors';
import { pauseMilliseconds, WeekSheet } from '@/pages/hours/week/WeekSheet';
import { ApiError } from '@/services/ApiError';

const monday = { projectId: 1, day: '2026-12-28' };
const tuesday = { projectId: 1, day: '2026-12-29' };

const weekWith = (version, ...entries) => ({
  version,
  projects: [{ id: 1 }, { id: 2 }],
  entries: entries.map((entry) => ({ note: null, version, ...entry })),
});

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** A sheet whose saves wait until the test answers them. */
function openSheet(...entries) {
  const saves = [];
  const save = (entries) => new Promise((resolve, reject) => saves.push({ entries, resolve, reject }));
  const sheet = new WeekSheet('week', weekWith(0, ...entries), save);
  const drain = () => jest.advanceTimersByTimeAsync(0);
  return {
    sheet,
    saves,
    enter(place, text) {
      sheet.type(place, { text });
      sheet.commit();
      return drain();
    },
    typeAndPause(content) {
      sheet.type(monday, content);
      return jest.advanceTimersByTimeAsync(pauseMilliseconds);
    },
    drain,
    answer(reply) {
      saves.at(-1)[reply instanceof Error ? 'reject' : 'resolve'](reply);
      return drain();
    },
  };
}

test('a cell that is emptied while its save is on the way is emptied after it, on the new version', async () => {
  const { sheet, saves, enter, answer } = openSheet();
  await enter(monday, '8');
  await enter(monday, '');
  await enter(tuesday, '7');
  expect(saves).toHaveLength(1);

  await answer(weekWith(1, { ...monday, minutes: 480 }));
  expect(sheet.contentAt(monday).text).toBe('');
  expect(saves[1].entries).toMatchObject([
    { ...monday, minutes: 0, version: 1 },
    { ...tuesday, minutes: 420, version: null },
  ]);
});

test('a load that a save has overtaken changes nothing', async () => {
  const { sheet, enter, answer } = openSheet();
  await enter(monday, '8');
  await answer(weekWith(1, { ...monday, minutes: 480 }));
  sheet.receive(weekWith(0));
  expect(sheet.contentAt(monday).text).toBe('8');
});

test('a save whose answer was lost is no conflict with itself', async () => {
  const { sheet, enter, answer } = openSheet();
  await enter(monday, '8');
  await answer(new ApiError(errorCodes.unavailable, 'Unreachable'));
  expect(sheet.draftAt(monday)).toMatchObject({ text: '8', problem: { message: 'Unreachable' } });
  expect(await sheet.settle()).toBe(false);

  sheet.retry(sheet.draftsIn('failed'));
  await enter(tuesday, '');
  await answer(new ApiError(errorCodes.stale, 'Stale', { current: weekWith(1, { ...monday, minutes: 480 }) }));
  expect(await sheet.settle()).toBe(true);
});

test('a pause saves the text and the note, which stay as typed until the cell is left', async () => {
  const { sheet, saves, typeAndPause, answer } = openSheet();
  await typeAndPause({ text: '7.' });
  await answer(weekWith(1, { ...monday, minutes: 420 }));
  expect(sheet.contentAt(monday).text).toBe('7.');
  await typeAndPause({ text: '7.50', note: 'Two ' });
  await answer(weekWith(2, { ...monday, minutes: 450, note: 'Two' }));
  expect(sheet.contentAt(monday)).toEqual({ text: '7.50', note: 'Two ' });

  expect(await sheet.settle()).toBe(true);
  expect(sheet.contentAt(monday)).toEqual({ text: '7.5', note: 'Two' });
  expect(saves.map(({ entries }) => entries)).toMatchObject([
    [{ minutes: 420, version: null }],
    [{ minutes: 450, version: 1 }],
  ]);
});

test.each(['1:', '1:3', '100', '15'])('%j is no problem yet, and takes back the 1 that a pause saved', async (text) => {
  const other = { ...monday, projectId: 2, minutes: 600 };
  const { sheet, saves, typeAndPause, answer } = openSheet({ ...monday, minutes: 480 }, other);
  await typeAndPause({ text: '1' });
  await answer(weekWith(1, { ...monday, minutes: 60 }, other));
  await typeAndPause({ text });
  await answer(weekWith(2, { ...monday, minutes: 480 }, other));

  expect(saves[1].entries).toMatchObject([{ minutes: 480, version: 1 }]);
  expect(sheet.draftAt(monday)).toMatchObject({ text, problem: undefined });
  expect(sheet.hasUnsavable).toBe(true);
});

test('a mistake that is left before the next pause takes back its beginning too', async () => {
  const { sheet, saves, enter, typeAndPause, answer } = openSheet();
  await typeAndPause({ text: '2' });
  await enter(monday, '25');
  await answer(weekWith(1, { ...monday, minutes: 120 }));
  await answer(weekWith(2));

  expect(saves[1].entries).toMatchObject([{ minutes: 0, version: 1 }]);
  expect(sheet.draftAt(monday)).toMatchObject({ text: '25', problem: { kind: 'tooLong' } });
});

test('a cell that is emptied on the way to another number keeps its note, and can be taken back', async () => {
  const { sheet, saves, typeAndPause, answer, drain } = openSheet({ ...monday, minutes: 480, note: 'Release' });
  await typeAndPause({ text: '' });
  await answer(weekWith(1));
  await typeAndPause({ text: '6' });
  await answer(weekWith(2, { ...monday, minutes: 360, note: 'Release' }));
  sheet.discard(monday);
  await drain();

  expect(saves.slice(1).map(({ entries }) => entries)).toMatchObject([
    [{ minutes: 360, note: 'Release', version: null }],
    [{ minutes: 480, note: 'Release', version: 2 }],
  ]);
});

test('typing on after a pause overwrites nothing that was changed elsewhere meanwhile', async () => {
  jest.spyOn(document, 'hasFocus').mockReturnValue(true);
  const { sheet, saves, typeAndPause, answer } = openSheet();
  const theirs = weekWith(2, { ...monday, minutes: 120 });
  await typeAndPause({ text: '6' });
  await answer(weekWith(1, { ...monday, minutes: 360 }));
  sheet.receive(theirs);
  for (const text of ['6.2', '6.25']) {
    await typeAndPause({ text });
    await answer(new ApiError(errorCodes.stale, 'Stale', { current: theirs }));
  }
  sheet.discard(monday);

  expect(await sheet.settle()).toBe(true);
  expect(saves.map(({ entries }) => entries[0].version)).toEqual([null, 1, 1]);
  expect(sheet.contentAt(monday).text).toBe('2');
});

test('a window in the background shows a change from elsewhere in the cell that was not left', async () => {
  jest.spyOn(document, 'hasFocus').mockReturnValue(false);
  const { sheet, typeAndPause, answer } = openSheet();
  await typeAndPause({ text: '6.' });
  await answer(weekWith(1, { ...monday, minutes: 360 }));
  expect(sheet.contentAt(monday).text).toBe('6.');
  sheet.receive(weekWith(2, { ...monday, minutes: 120 }));
  expect(sheet.contentAt(monday).text).toBe('2');
});
