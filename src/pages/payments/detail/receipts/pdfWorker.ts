// Bundled from here, the worker gets a name in .js: nginx knows no media type for .mjs.
import 'pdfjs-dist/legacy/build/pdf.worker.mjs';
