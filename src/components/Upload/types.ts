export interface UploadedFile {
  id: string;
  name: string;
  size?: number;
}

export interface Transfer {
  /** The checksum of the file's content, in hexadecimal. */
  md5: string;
  signal: AbortSignal;
  /** From 0 to 1. */
  onProgress(fraction: number): void;
}

export interface UploadOptions<Stored extends UploadedFile> {
  /** The files that are on the server. */
  value: readonly Stored[];
  onChange(files: readonly Stored[]): void;
  /** If it rejects, the error's message shows beside the file. */
  upload(file: File, transfer: Transfer): Promise<Stored>;
  /** Whether the error is about the file itself, in which case no retry is offered. */
  isRefusal?(error: unknown): boolean;
  /** `held` sends nothing before `finish`. */
  mode: 'atOnce' | 'held';
  /** Media types. */
  accept: readonly string[];
  maxBytes: number;
  /** With 1, a new file replaces the old. */
  maxCount: number;
}

/** A file that was picked and isn't on the server yet. A `refused` one can only be removed. */
export interface PendingFile {
  key: number;
  file: File;
  status: 'held' | 'uploading' | 'cancelled' | 'failed' | 'refused';
  progress: number;
  error?: string;
}

export interface Uploads<Stored extends UploadedFile>
  extends Pick<UploadOptions<Stored>, 'value' | 'accept' | 'maxBytes' | 'maxCount'> {
  pending: readonly PendingFile[];
  add(files: File[]): void;
  cancel(file: PendingFile): void;
  retry(file: PendingFile): void;
  discard(file: PendingFile): void;
  remove(file: Stored): void;
  /** The local `File` of a file that was uploaded here. */
  sourceOf(file: Stored): File | undefined;
  /** Sends what is held or has failed, and waits. Resolves with all files, or with nothing if any is still pending. */
  finish(): Promise<readonly Stored[] | undefined>;
}
