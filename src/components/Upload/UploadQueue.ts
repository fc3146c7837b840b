import type { PendingFile, Transfer } from './types';

type Send = (file: File, transfer: Omit<Transfer, 'md5'>) => Promise<void>;

/** Sends one file at a time: they keep their order, and leave the browser's few connections to the page. */
export class UploadQueue {
  files: readonly PendingFile[] = [];
  private lastKey = 0;
  private lastTurn = Promise.resolve();
  private readonly attempts = new Map<number, AbortController>();

  constructor(
    private readonly send: Send,
    private readonly isRefusal: (error: unknown) => boolean,
    private readonly onChange: () => void,
  ) {}

  add(file: File, refusal?: string): PendingFile {
    const status = refusal ? 'refused' : 'held';
    const added: PendingFile = { key: ++this.lastKey, file, status, progress: 0, error: refusal };
    this.setFiles([...this.files, added]);
    return added;
  }

  start({ key, file }: PendingFile): void {
    if (this.attempts.has(key)) return;
    const attempt = new AbortController();
    this.attempts.set(key, attempt);
    this.update(key, { status: 'uploading', progress: 0, error: undefined });
    this.lastTurn = this.lastTurn.then(() => this.run(key, file, attempt.signal));
  }

  cancel(key: number): void {
    this.stop(key);
    this.update(key, { status: 'cancelled' });
  }

  discard(key: number): void {
    this.stop(key);
    this.setFiles(this.files.filter((file) => file.key !== key));
  }

  clear(): void {
    for (const { key } of this.files) this.discard(key);
  }

  /** Waits for the files that are started meanwhile, too. */
  async settle(): Promise<void> {
    while (this.attempts.size > 0) await this.lastTurn;
  }

  private async run(key: number, file: File, signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    try {
      await this.send(file, { signal, onProgress: (progress) => this.update(key, { progress }) });
      this.discard(key);
    } catch (error) {
      if (signal.aborted) return;
      this.stop(key);
      const status = this.isRefusal(error) ? 'refused' : 'failed';
      this.update(key, { status, error: error instanceof Error ? error.message : undefined });
    }
  }

  private stop(key: number): void {
    this.attempts.get(key)?.abort();
    this.attempts.delete(key);
  }

  private update(key: number, changes: Partial<PendingFile>): void {
    this.setFiles(this.files.map((file) => (file.key === key ? { ...file, ...changes } : file)));
  }

  private setFiles(files: readonly PendingFile[]): void {
    this.files = files;
    this.onChange();
  }
}
