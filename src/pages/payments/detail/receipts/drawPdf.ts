// The legacy build is the one for browsers as old as those that the app supports.
import { getDocument, type PDFPageProxy, PDFWorker, VerbosityLevel } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { withBase } from '@/services/basePath';

export interface DrawnPdf {
  /** Pictures, as data URLs. */
  pages: string[];
  pageCount: number;
}

/** Enough to read small print, and the same for a till slip and a poster. */
const longSidePixels = 1800;

const verbosity = VerbosityLevel.ERRORS;

interface Reader {
  worker: PDFWorker;
  /** Rejects if the worker fails to load, where pdf.js would wait for good. */
  failure: Promise<never>;
}

// Given to each document as its own option, the worker outlives them.
let reader: Reader | undefined;

function startReader(): Reader {
  const port = new Worker(new URL('./pdfWorker.ts', import.meta.url));
  const failure = new Promise<never>((_, reject) => {
    port.onerror = (event) => {
      event.preventDefault();
      port.terminate();
      reader = undefined;
      reject(new Error('The PDF reader failed to load'));
    };
  });
  return { worker: PDFWorker.fromPort({ port, verbosity }), failure };
}

async function drawPage(page: PDFPageProxy): Promise<string> {
  const { width, height } = page.getViewport({ scale: 1 });
  const viewport = page.getViewport({ scale: longSidePixels / Math.max(width, height) });
  const canvas = Object.assign(document.createElement('canvas'), { width: viewport.width, height: viewport.height });
  const canvasContext = canvas.getContext('2d');
  if (!canvasContext) throw new Error('The browser gave no canvas to draw on');
  await page.render({ canvasContext, viewport }).promise;
  return canvas.toDataURL();
}

async function drawWith(worker: PDFWorker, file: Blob, maxPages: number): Promise<DrawnPdf> {
  const loading = getDocument({
    data: await file.arrayBuffer(),
    worker,
    verbosity,
    isEvalSupported: false,
    cMapUrl: location.origin + withBase('/pdfjs/cmaps/'),
    standardFontDataUrl: location.origin + withBase('/pdfjs/standard_fonts/'),
  });
  try {
    const pdf = await loading.promise;
    const pages: string[] = [];
    for (let number = 1; number <= Math.min(pdf.numPages, maxPages); number++) {
      pages.push(await drawPage(await pdf.getPage(number)));
    }
    return { pages, pageCount: pdf.numPages };
  } finally {
    await loading.destroy();
  }
}

/** Draws the first pages as pictures. Nothing in the file runs, and none of its links is followed. */
export function drawPdf(file: Blob, maxPages: number): Promise<DrawnPdf> {
  reader ??= startReader();
  return Promise.race([drawWith(reader.worker, file, maxPages), reader.failure]);
}
