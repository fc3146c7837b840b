import { errorCodes } from '@contract/errors';
import { WeekSheet } from '@/pages/hours/week/WeekSheet';
import { ApiError } from '@/services/ApiError';

const monday = { projectId: 1, day: '2026-12-28' };
const tuesday = { projectId: 1, day: '2026-12-29' };

const weekWith = (version, ...entries) => ({
  version,
  projects: [],
  entries: entries.map((entry) => ({ note: null, version, ...entry })),
});

/** A sheet whose saves wait until the test answers them. */
function openSheet() {
  const saves = [];
  const save = (entries) => new Promise((resolve, reject) => saves.push({ entries, resolve, reject }));
  const sheet = new WeekSheet('week', weekWith(0), save);
  const drain = () => new Promise((resolve) => setTimeout(resolve));
  return {
    sheet,
    saves,
    enter(place, text) {
      sheet.type(place, { text });
      sheet.commit();
      return drain();
    },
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
