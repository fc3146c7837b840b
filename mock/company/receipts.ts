import { createHash } from 'node:crypto';
import { crc32, deflateSync } from 'node:zlib';

export interface DemoReceipt {
  name: string;
  mediaType: string;
  content: Buffer;
}

/** What a receipt says. Equal invoices give equal files. */
export interface Invoice {
  number: string;
  issuedOn: string;
  amount: string;
}

/** One page in a font that every reader has, which is why it is in English. */
export function pdfReceipt({ number, issuedOn, amount }: Invoice, title = 'Invoice'): DemoReceipt {
  const text = `BT /F 22 Tf 40 240 Td (Invoice ${number}) Tj /F 14 Tf 0 -50 Td (Date: ${issuedOn}) Tj 0 -26 Td (Total: ${amount}) Tj ET`;
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
    '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 420 298] /Contents 4 0 R /Resources << /Font << /F 5 0 R >> >> >>',
    `<< /Length ${text.length} >>\nstream\n${text}\nendstream`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
  ];
  let body = '%PDF-1.4\n';
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [position, object] of objects.entries()) {
    index += `${String(body.length).padStart(10, '0')} 00000 n \n`;
    body += `${position + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${body.length}\n%%EOF\n`;
  return { name: `${title} ${number}.pdf`, mediaType: 'application/pdf', content: Buffer.from(body + index + trailer) };
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function pngChunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

/** A till slip as seen from afar: a heading, lines of print and a bar code, in shades of grey. */
export function pngReceipt({ number }: Invoice, title = 'Till slip'): DemoReceipt {
  const [width, height] = [240, 320];
  const rows = Array.from({ length: height }, () => Buffer.alloc(width, 246));
  function draw(left: number, top: number, across: number, down: number, shade: number): void {
    for (const row of rows.slice(top, top + down)) row.fill(shade, left, left + across);
  }

  draw(70, 24, 100, 14, 60);
  for (const [index, byte] of createHash('sha256').update(number).digest().entries()) {
    draw(24 + index * 6, 250, 1 + (byte % 4), 44, 30);
    if (index >= 7) continue;
    draw(24, 64 + index * 24, 50 + (byte % 80), 6, 150);
    draw(180, 64 + index * 24, 36, 6, 110);
  }

  const [unfiltered, eightBitGrey] = [Buffer.of(0), Buffer.of(8, 0, 0, 0, 0)];
  const content = Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    pngChunk('IHDR', Buffer.concat([uint32(width), uint32(height), eightBitGrey])),
    pngChunk('IDAT', deflateSync(Buffer.concat(rows.flatMap((row) => [unfiltered, row])))),
    pngChunk('IEND', Buffer.alloc(0)),
  ]);
  return { name: `${title} ${number}.png`, mediaType: 'image/png', content };
}
