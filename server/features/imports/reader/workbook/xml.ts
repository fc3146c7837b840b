import { SaxesParser } from 'saxes';
import { damagedWorkbook } from '../refusals';

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what stands between the previous tag and this one. */
  close?(name: string, text: string): void;
  /** Whether the rest can be left unread. */
  done?(): boolean;
}

// Far more than any workbook needs. The parser holds a text, and every open element, until it ends.
const maxTextLength = 1024 * 1024;
const maxDepth = 100;

function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Whatever prefix the file has chosen for it, such as the `r` of `r:id`. */
export function prefixedAttribute(attributes: Attributes, name: string): string | undefined {
  return Object.entries(attributes).find(([key]) => key.endsWith(`:${name}`))?.[1];
}

/** Visits the elements as their text arrives, and keeps none of it. */
export async function visitXml(chunks: AsyncIterable<string>, visitor: XmlVisitor): Promise<void> {
  const parser = new SaxesParser({ xmlns: false, position: false });
  let text = '';
  let depth = 0;
  let sinceLastTag = 0;
  let isDone = false;

  parser.on('error', () => {
    if (!isDone) throw damagedWorkbook();
  });
  for (const event of ['text', 'cdata'] as const) {
    parser.on(event, (more) => {
      text += more;
    });
  }
  parser.on('opentag', ({ name, attributes }) => {
    if (isDone) return;
    if (++depth > maxDepth) throw damagedWorkbook();
    visitor.open?.(withoutPrefix(name), attributes);
    [text, sinceLastTag] = ['', 0];
  });
  parser.on('closetag', ({ name }) => {
    if (isDone) return;
    depth -= 1;
    visitor.close?.(withoutPrefix(name), text);
    text = '';
    isDone = visitor.done?.() ?? false;
  });

  for await (const chunk of chunks) {
    sinceLastTag += chunk.length;
    if (sinceLastTag > maxTextLength) throw damagedWorkbook();
    parser.write(chunk);
    if (isDone) return;
  }
  parser.close();
}
