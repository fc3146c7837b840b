import type { ImportOptions, ImportPreview } from '@contract/imports';
import { useDebounce, useLatest, useSessionStorageState } from 'ahooks';
import { useEffect, useState } from 'react';
import { api } from '@/services/api';
import { haveSameHeaders } from './options';

/** The same as nginx's read timeout. */
const timeout = 5 * 60_000;

/** Debounces changes, so that several quick ones read the file only once. */
const settleMs = 250;

interface Attempt {
  options: ImportOptions;
}

/** An import before it runs: the choices made about it, and what would come of them. */
export interface Draft {
  options: ImportOptions;
  /** The last preview that loaded. It stays while the next one loads or fails. */
  preview: ImportPreview | undefined;
  isLoading: boolean;
  /** The preview's columns are those of the sheet, encoding and header row that are chosen now. */
  hasCurrentHeaders: boolean;
  error: Error | undefined;
  change(options: ImportOptions): void;
  retry(): void;
}

export function useDraft(id: string): Draft {
  const [stored = {}, store] = useSessionStorageState<ImportOptions>(`import.${id}.options`);
  const [wanted, setWanted] = useState<Attempt>({ options: stored });
  const [answer, setAnswer] = useState<{ attempt: Attempt; preview: ImportPreview }>();
  const [failure, setFailure] = useState<{ attempt: Attempt; error: Error }>();
  const attempt = useDebounce(wanted, { wait: settleMs });

  const answered = useLatest(answer?.attempt);
  useEffect(() => {
    // A hidden page's effects run again when it is shown, and a preview reads the whole file.
    if (answered.current === attempt) return;
    const controller = new AbortController();
    const { signal } = controller;
    api('POST /imports/:id/preview', { params: { id }, body: attempt.options }, { signal, timeout }).then(
      (preview) => signal.aborted || setAnswer({ attempt, preview }),
      (error) => signal.aborted || setFailure({ attempt, error }),
    );
    return () => controller.abort();
  }, [id, attempt, answered]);

  function change(options: ImportOptions): void {
    store(options);
    setWanted({ options });
  }

  const { options } = wanted;
  const error = failure?.attempt === wanted ? failure.error : undefined;
  return {
    options,
    preview: answer?.preview,
    isLoading: !error && answer?.attempt !== wanted,
    hasCurrentHeaders: answer !== undefined && haveSameHeaders(answer.attempt.options, options),
    error,
    change,
    retry: () => change(options),
  };
}
