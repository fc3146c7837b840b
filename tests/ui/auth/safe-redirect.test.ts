import fc from 'fast-check';
import { safeRedirect } from '@/pages/auth/safeRedirect';

test('keeps an address of ours, with its query and fragment', () => {
  expect(safeRedirect('/people?q=a%20b&page=2#top')).toBe('/people?q=a%20b&page=2#top');
});

test.each([
  null,
  '',
  'people',
  'https://other.example',
  '//other.example',
  '/\\other.example',
  '/\t/other.example',
  '/.//other.example',
  '//[',
  'javascript:alert(1)',
])('leads home from %j', (redirect) => {
  expect(safeRedirect(redirect)).toBe('/home');
});

test('never leads to another origin', () => {
  const pieces = fc.constantFrom('/', '\\', '.', '..', '\t', '\n', '@', ':', '%2f', '?', '#', 'other.example');
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (rest) => {
      expect(new URL(safeRedirect(`/${rest}`), location.origin).origin).toBe(location.origin);
    }),
  );
});
