import { withBase } from '@/services/basePath';
import { createCanvas, type Drawing, longSidePixels } from './drawing';
import type { HeicTask } from './heicWorker';

const patienceMs = 60_000;

/** Each picture gets its own worker, whose end is the only way to get libheif's memory back. */
async function decode(file: Blob): Promise<ImageBitmap> {
  const task: HeicTask = { library: withBase('/libheif/libheif-bundle.js'), content: await file.arrayBuffer() };
  const worker = new Worker(new URL('./heicWorker.ts', import.meta.url));
  const bitmap = await new Promise<ImageBitmap | null>((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      resolve(null);
    };
    setTimeout(resolve, patienceMs, null);
    worker.postMessage(task, [task.content]);
  });
  worker.terminate();
  if (!bitmap) throw new Error('The picture could not be decoded');
  return bitmap;
}

async function draw(file: Blob): Promise<Drawing> {
  const bitmap = await decode(file);
  const scale = Math.min(1, longSidePixels / Math.max(bitmap.width, bitmap.height));
  const context = createCanvas(Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale));
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, context.canvas.width, context.canvas.height);
  bitmap.close();
  return { pages: [context.canvas.toDataURL()], pageCount: 1, hasGaps: false };
}

let queue: Promise<unknown> = Promise.resolve();

/** One at a time: twenty photos at once would use up a phone's memory. */
export function drawHeic(file: Blob): Promise<Drawing> {
  const drawing = queue.then(() => draw(file));
  queue = drawing.catch(() => undefined);
  return drawing;
}
