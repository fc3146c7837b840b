import type { ImportKind } from '../../contract/choices';
import type { Message } from '../../locales/message';
import { type ReaderOptions, type Reading, readRows } from '../../server/features/imports/reader';
import { translate } from '../../server/platform/translate';

const today = '2026-06-15';

type ReadOptions = Omit<ReaderOptions, 'today'>;

/** A file's bytes, or its lines. */
type Content = Buffer | string[];

export function read<Kind extends ImportKind>(kind: Kind, content: Content, options: ReadOptions = {}) {
  return readRows(kind, Array.isArray(content) ? Buffer.from(content.join('\n')) : content, { ...options, today });
}

/** Of a file that must be read without a question or a fault. */
export async function valuesOf<Kind extends ImportKind>(kind: Kind, content: Content, options?: ReadOptions) {
  const { question, unread, rows } = await read(kind, content, options);
  expect({ question, unread }).toEqual({ question: null, unread: [] });
  return rows.map(({ value }) => value);
}

/** Each as its row, its column and its English text. */
export async function faultsOf(kind: ImportKind, content: Content, options?: ReadOptions) {
  const { unread } = await read(kind, content, options);
  return unread.flatMap(({ number, faults }) =>
    faults.map(({ column, text }) => [number, column, translate('en-US', text)]),
  );
}

export function refusal(cause: RegExp) {
  const asymmetricMatch = (text: Message) =>
    cause.test(translate('en-US', text)) && /\p{Script=Han}/u.test(translate('zh-CN', text));
  return { text: { asymmetricMatch } };
}

export function noticesIn({ notices }: Reading<unknown>) {
  return notices.map((notice) => translate('en-US', notice));
}
