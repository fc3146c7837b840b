import { closeOnLeaving, followNavigation, getOpenPages, maxOpenPages, setOpenPages } from '@/services/pages/openPages';
import { editors } from '@/services/pages/unsaved';

// Umi generates this module for a build. These tests play the router's part themselves.
jest.mock('@umijs/max', () => ({}));

const paths = () => getOpenPages().pages.map(({ path }) => path);
const numbered = Array.from({ length: maxOpenPages }, (_, index) => `/people/${index}`);

function go(pathname, action = 'PUSH') {
  jest.advanceTimersByTime(1);
  followNavigation({ action, location: { pathname, search: '' } });
}

beforeEach(() => {
  jest.useFakeTimers();
  editors.clear();
  setOpenPages({ pages: [], shownPath: '', hasTabs: true });
});

test('past the limit, the page that was shown longest ago closes, but never one with unsaved changes', () => {
  for (const path of [...numbered, '/people/1']) go(path);
  editors.add({ path: '/people/0', isDirty: () => true });
  go('/home');
  expect(paths()).toEqual([...numbered.filter((path) => path !== '/people/2'), '/home']);

  for (const path of paths()) editors.add({ path, isDirty: () => true });
  go('/inbox');
  expect(paths()).toHaveLength(maxOpenPages + 1);
});

test('a redirect takes the place of its page, and a finished form leaves no tab', () => {
  for (const path of ['/', '/inbox', '/']) go(path);
  go('/home', 'REPLACE');
  expect(paths()).toEqual(['/home', '/inbox']);

  go('/payments/new');
  closeOnLeaving();
  go('/home', 'POP');
  go('/inbox');
  expect(paths()).toEqual(['/home', '/inbox']);
});
