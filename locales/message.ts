import type english from './en-US/server';

/** The server has its own messages and those of the pages. */
export type MessageKey = keyof typeof english;

/** A text that isn't in any language yet. `translate` words it for a reader. */
export type Message =
  | { key: MessageKey; values?: MessageValues }
  | { items: MessageValue[]; separator: MessageKey }
  | { anyOf: MessageValue[] };

export type MessageValue = Message | string | number;

export type MessageValues = Record<string, MessageValue>;

export function msg(key: MessageKey, values?: MessageValues): Message {
  return { key, values };
}

export function joined(items: MessageValue[], separator: MessageKey = 'common.listSeparator'): Message {
  return { items, separator };
}
