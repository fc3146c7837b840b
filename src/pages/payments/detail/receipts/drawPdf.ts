// The legacy build is the one for browsers as old as those that the app supports.
import { getDocument, type PDFPageProxy, PDFWorker, VerbosityLevel } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { withBase } from '@/services/basePath';
import { createCanvas, type Drawing, longSidePixels } from './drawing';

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
  const canvasContext = createCanvas(viewport.width, viewport.height);
  await page.render({ canvasContext, viewport }).promise;
  return canvasContext.canvas.toDataURL();
}

/** pdf.js draws on without a picture that it can't decode. All that shows of it is a null among the page's objects. */
function lacksPicture({ objs, commonObjs }: PDFPageProxy): boolean {
  return [...objs, ...commonObjs].some(([, content]) => content === null);
}

async function drawWith(worker: PDFWorker, file: Blob, maxPages: number): Promise<Drawing> {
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
    let hasGaps = false;
    for (let number = 1; number <= Math.min(pdf.numPages, maxPages); number++) {
      const page = await pdf.getPage(number);
      pages.push(await drawPage(page));
      hasGaps ||= lacksPicture(page);
    }
    return { pages, pageCount: pdf.numPages, hasGaps };
  } finally {
    await loading.destroy();
  }
}

/** Draws the first pages as pictures. Nothing in the file runs, and none of its links is followed. */
export function drawPdf(file: Blob, maxPages: number): Promise<Drawing> {
  reader ??= startReader();
  return Promise.race([drawWith(reader.worker, file, maxPages), reader.failure]);
}
