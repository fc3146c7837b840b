import { filetypemime } from 'magic-bytes.js';
import { imageTypes, type receiptTypes } from '../../../contract/choices';

/** Readers look this far for a PDF's header, and some billing systems do print blank lines or notices before it. */
const headBytes = 1024;

/** At the start of a line, perhaps after a byte order mark, and not inside markup. */
const pdfHeader = /^(?:[^<]*[\r\n])?(?:\xEF\xBB\xBF)?[\0\t\f ]*%PDF-/;

/** The brands in the first box tell HEIC from AVIF and video, which come in the same container. */
function isHeic(head: Buffer): boolean {
  if (head.toString('latin1', 4, 8) !== 'ftyp') return false;
  const brands = head.toString('latin1', 8, head.readUInt32BE(0)).match(/.{4}/gs) ?? [];
  return brands.some((brand) => /^hei[cxms]$/.test(brand));
}

/** Detects the type from the content, as the uploader's file name and declared type can't be trusted. */
export function detectMediaType(start: Buffer): (typeof receiptTypes)[number] | undefined {
  const head = start.subarray(0, headBytes);
  const candidates = filetypemime(head);
  const picture = isHeic(head) ? 'image/heic' : imageTypes.find((type) => candidates.includes(type));
  return picture ?? (pdfHeader.test(head.toString('latin1')) ? 'application/pdf' : undefined);
}
