import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect } from '../../support/e2e';
import { pdfOf } from './form';

// Both samples are 128 by 64 pixels, red on the left and blue on the right. heif-enc and opj_compress wrote them.
const sample = (ending: string) => readFileSync(`tests/e2e/payments/samples/red-blue.${ending}`);

export function heicPhoto(name: string, buffer = sample('heic')) {
  return { name, mimeType: 'image/heif', buffer };
}

/** A page that is one JPEG 2000 picture, as scanners make it, with a line break before the header. */
export function jpeg2000Scan(name: string, picture = sample('jp2')) {
  const drawing = '128 0 0 64 0 0 cm /Scan Do';
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    '<</Type/Page/Parent 2 0 R/MediaBox[0 0 128 64]/Contents 4 0 R/Resources<</XObject<</Scan 5 0 R>>>>>>',
    `<</Length ${drawing.length}>>stream\n${drawing}\nendstream`,
    '<</Subtype/Image/Width 128/Height 64/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/JPXDecode' +
      `/Length ${picture.length}>>stream\n${picture.toString('latin1')}\nendstream`,
  ];
  return { name, mimeType: 'application/pdf', buffer: Buffer.concat([Buffer.from('\r\n'), pdfOf(objects)]) };
}

export async function expectRedAndBlue(page: Page, name: string) {
  const colours = await page.getByRole('img', { name: `View ${name}` }).evaluate(async (picture: HTMLImageElement) => {
    await picture.decode();
    const context = new OffscreenCanvas(8, 1).getContext('2d', { willReadFrequently: true });
    context.drawImage(picture, 0, 0, 8, 1);
    return [1, 6].map((x) => [...context.getImageData(x, 0, 1, 1).data].map((level) => Math.round(level / 255)));
  });
  expect(colours).toEqual([
    [1, 0, 0, 1],
    [0, 0, 1, 1],
  ]);
}
