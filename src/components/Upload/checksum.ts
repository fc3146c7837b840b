/** Runs in a worker, because 20 MB take seconds. Each file gets its own worker, which cancelling terminates. */
export async function md5Of(file: File, signal: AbortSignal): Promise<string> {
  const content = await file.arrayBuffer();
  signal.throwIfAborted();
  const worker = new Worker(new URL('./md5Worker.ts', import.meta.url));
  return new Promise<string>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = reject;
    signal.addEventListener('abort', reject);
    worker.postMessage(content, [content]);
  }).finally(() => worker.terminate());
}
