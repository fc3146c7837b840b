import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { TextEncoding } from '../../../../../contract/choices';
import { whichEncoding } from '../questions';
import type { Question } from '../types';

export interface DetectedEncoding {
  encoding: TextEncoding;
  question?: Question;
}

const sampleBytes = 256 * 1024;
const marks: [string, TextEncoding][] = [
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Only in the right byte order do separators and line ends come out as themselves. */
function unmarkedUtf16(content: Buffer): TextEncoding | undefined {
  const start = content.subarray(0, 4096);
  if (start.filter((byte) => byte === 0).length < start.length / 20) return undefined;
  const ascii = (encoding: TextEncoding): number => count(iconv.decode(start, encoding), /[\t\n\r -~]/g);
  return ascii('utf-16le') >= ascii('utf-16be') ? 'utf-16le' : 'utf-16be';
}

/** From the first line that isn't ASCII, which may be far down. */
function sampleOf(content: Buffer): Buffer {
  let first = 0;
  while (first < content.length && (content[first] ?? 0) < 0x80) first += 1;
  const start = Math.max(0, first - 10);
  const end = content.indexOf('\n', start + sampleBytes);
  return content.subarray(start, end < 0 ? start + 2 * sampleBytes : Math.min(end, start + 2 * sampleBytes));
}

function undecided(sample: Buffer, other: TextEncoding): DetectedEncoding {
  const excerpt = (encoding: TextEncoding): string =>
    /[A-Za-z]*[^\0-\x7F][^\t\n\r,;"]{0,20}/.exec(iconv.decode(sample, encoding))?.[0] ?? '';
  return { encoding: 'gb18030', question: whichEncoding(excerpt('gb18030'), excerpt(other)) };
}

/** A few Chinese names, such as 郑伟, are valid UTF-8 by chance. They come out as a jumble of alphabets. */
function isJumble(text: string): boolean {
  const words = text.match(/[\u0080-\u07FF]{2,}/g) ?? [];
  const oneAlphabet = /^(?:[\u00A0-\u017F]+|\p{M}+|[\u0386-\u03CE]+|[\u0400-\u045F]+|[\u05D0-\u06FF]+)$/u;
  const inOtherWords = /[\u0800-\uFFFF]|[a-z][\u0080-\u07FF]|[\u0080-\u07FF][a-z]/;
  return words.length > 0 && !inOtherWords.test(text) && words.some((word) => !oneAlphabet.test(word));
}

/**
 * Other code pages decode as GB18030 too. Its common characters start with a byte from B0 to D7: Cyrillic and Japanese
 * mostly miss that range, and Korean never passes C8.
 */
function isOtherScript(bytes: string): boolean {
  const characters = [...new Set(bytes.match(/[\x81-\xFE][\x40-\xFE]/g))].filter(
    (pair) => !/^[\xA1-\xA9][\xA1-\xFE]/.test(pair),
  );
  const common = characters.filter((pair) => /^[\xB0-\xD7][\xA1-\xFE]/.test(pair));
  if (characters.length >= 3 && common.length < characters.length / 2) return true;
  return characters.length >= 5 && characters.every((pair) => /^[\xB0-\xC8]/.test(pair));
}

/** Its bytes pass for other code pages, so it is known by words that nearly every header has. */
function isBig5(sample: Buffer): boolean {
  const hasTitle = (encoding: TextEncoding): boolean =>
    /姓名|員工|工號|部門|手機|日期/.test(iconv.decode(sample.subarray(0, 4096), encoding));
  return hasTitle('big5') && !hasTitle('gb18030');
}

/** Western accents stand alone or in pairs within a word, while every Chinese character takes two bytes or four. */
function legacyEncoding(sample: Buffer): DetectedEncoding {
  if (isBig5(sample)) return { encoding: 'big5' };
  const bytes = sample.toString('latin1');
  const fourByteCharacter = /[\x81-\x84]\d[\x81-\xFE]\d/g;
  const rest = bytes.replace(fourByteCharacter, '');
  const accentPairs = count(rest, /[A-Za-z][\xC0-\xFF]{2}(?=[a-z])|[a-z][\xDF-\xFF]{2}(?![\x80-\xFF])/g);
  const western = count(rest, /(?<![\x80-\xFF])[\x80-\xFF](?![\x80-\xFF])/g) + accentPairs;
  const chinese =
    count(bytes, fourByteCharacter) + count(rest, /[\x80-\xFF]{3,}|[\xA1-\xFF][\xA1-\xBF]|[\xB0-\xBF][\xA1-\xFF]/g);
  const fitsChinese = !iconv.decode(sample, 'gb18030').includes('\uFFFD');
  // Shift JIS would pass for Western text with a quotation mark or a sign before every letter.
  const isJapanese = /(?:[\x81-\x9F][\x40-\xFC]){3}/.test(rest);
  if (!isJapanese && western > chinese * (fitsChinese ? 3 : 1)) return { encoding: 'windows-1252' };
  const isChinese = chinese >= Math.max(1, western * (fitsChinese ? 1 : 10)) && !isOtherScript(rest);
  return isChinese ? { encoding: 'gb18030' } : undecided(sample, 'windows-1252');
}

export function detectEncoding(content: Buffer): DetectedEncoding {
  const start = content.toString('hex', 0, 3);
  const marked = marks.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedUtf16(content);
  if (marked) return { encoding: marked };
  const sample = sampleOf(content);
  const text = sample.toString();
  if (isUtf8(sample)) return isJumble(text) ? undecided(sample, 'utf-8') : { encoding: 'utf-8' };
  // UTF-8 with a few broken characters is still UTF-8, and only their rows are refused.
  const mostlyUtf8 = count(text, /[\u0080-\uFFFC]/g) > 3 * count(text, /\uFFFD/g);
  return mostlyUtf8 ? { encoding: 'utf-8' } : legacyEncoding(sample);
}
