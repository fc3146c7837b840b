import type { Locator } from '@playwright/test';
import { pngReceipt } from '../../../mock/company/receipts';

export interface TestFile {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

export function picture(name: string): TestFile {
  const { content } = pngReceipt({ number: name, issuedOn: '2026-01-05', amount: '1.00' });
  return { name, mimeType: 'image/png', buffer: content };
}

/** Hands a file over as the browser does after a drag from the desktop, or Ctrl+V. */
export function handOver(target: Locator, how: 'drop' | 'paste', { name, mimeType, buffer }: TestFile) {
  return target.evaluate(
    (element, { how, name, type, bytes }) => {
      const data = new DataTransfer();
      data.items.add(new File([new Uint8Array(bytes)], name, { type }));
      const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      element.dispatchEvent(how === 'drop' ? new DragEvent(how, init) : new ClipboardEvent(how, init));
    },
    { how, name, type: mimeType, bytes: [...buffer] },
  );
}
