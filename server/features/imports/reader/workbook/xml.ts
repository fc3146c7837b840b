import { damagedWorkbook } from '../refusals';

/** Names come without their namespace prefix. `attributes` is for `attribute`. */
export interface XmlVisitor {
  open?(name: string, attributes: string): void;
  /** `text` is what stands between the previous tag and this one. */
  close?(name: string, text: string): void;
  /** Whether the rest can be left unread. */
  done?(): boolean;
}

/** Far more than a cell holds. */
const maxTokenLength = 1024 * 1024;
const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const attributePatterns = new Map<string, RegExp>();

function unescapeXml(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#?)(\w+);/g, (whole, numeric: string, name: string) => {
    if (!numeric) return Object.hasOwn(entities, name) ? String(entities[name]) : whole;
    const code = Number(`0${name}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

export function attribute(attributes: string, name: string): string | undefined {
  let pattern = attributePatterns.get(name);
  if (!pattern) {
    pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
    attributePatterns.set(name, pattern);
  }
  const match = pattern.exec(attributes);
  return match ? unescapeXml(match[1] ?? match[2] ?? '') : undefined;
}

/** Visits the elements as their text arrives, and keeps none of it. */
export async function visitXml(chunks: AsyncIterable<string>, visitor: XmlVisitor): Promise<void> {
  const token =
    /([^<]*)<(?:(\/?)(?:[\w.-]+:)?([\w.-]+)(?=[\s/>])((?:[^<>"']|"[^<"]*"|'[^<']*')*)>|!\[CDATA\[(.*?)\]\]>|!--.*?-->|\?.*?\?>)/sy;
  let rest = '';
  let text = '';
  let depth = 0;
  for await (const chunk of chunks) {
    const xml = rest + chunk;
    let end = 0;
    for (let match = token.exec(xml); match; match = token.exec(xml)) {
      end = token.lastIndex;
      const name = match[3];
      text += unescapeXml(match[1] ?? '') + (match[5] ?? '');
      if (name === undefined) continue;
      const attributes = match[4] ?? '';
      if (!match[2]) {
        depth += 1;
        text = '';
        visitor.open?.(name, attributes);
      }
      if (match[2] || attributes.endsWith('/')) {
        depth -= 1;
        visitor.close?.(name, text);
        text = '';
      }
      if (visitor.done?.()) return;
    }
    rest = xml.slice(end);
    if (rest.length + text.length > maxTokenLength) throw damagedWorkbook();
  }
  if (depth !== 0 || rest.includes('<')) throw damagedWorkbook();
}
