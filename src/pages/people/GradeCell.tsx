import { gradeLimits } from '@contract/limits';
import type { Person } from '@contract/people';
import { useDebounceFn, useLatest, useUnmount } from 'ahooks';
import { App } from 'antd';
import { type ReactElement, useRef, useState } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { ApiError } from '@/services/ApiError';
import { api } from '@/services/api';
import styles from './GradeCell.module.css';

/** Saves as it changes. Saves go one at a time, each on the version that the one before gave. */
export function GradeCell({ person: listed }: { person: Person }): ReactElement {
  const t = useTranslate();
  const { message } = App.useApp();
  const [answered, setAnswered] = useState(listed);
  const person = answered.version > listed.version ? answered : listed;
  const [draft, setDraft] = useState<{ grade: number | null }>();
  // Text that is no grade, such as 120, waits here until the field is left.
  const [invalidText, setInvalidText] = useState<string>();
  const latestDraft = useLatest(draft);
  // A change by somebody else that arrives during typing must end in a conflict, not be overwritten.
  const baseVersion = useRef(person.version);
  const saves = useRef(Promise.resolve());

  async function save(typed: { grade: number | null }): Promise<void> {
    try {
      const body = { version: baseVersion.current, grade: typed.grade };
      const saved = await api('PUT /people/:id/grade', { params: { id: person.id }, body });
      baseVersion.current = saved.version;
      setAnswered(saved);
      if (latestDraft.current === typed) setDraft(undefined);
    } catch (error) {
      if (error instanceof ApiError && error.is('stale')) setAnswered(error.details.current as Person);
      setDraft(undefined);
      message.error(t('people.grade.failed', { name: person.name, reason: (error as Error).message }));
    }
  }

  // Unmounting hooks run in order, so this comes before the one that drops a waiting save.
  useUnmount(() => saveSoon.flush());
  const saveSoon = useDebounceFn(
    (typed: { grade: number | null }) => {
      saves.current = saves.current.then(() => save(typed));
    },
    { wait: 500 },
  );

  function change(grade: number | null): void {
    if (!draft) baseVersion.current = person.version;
    const typed = { grade };
    setDraft(typed);
    saveSoon.run(typed);
  }

  function type({ validity, value }: HTMLInputElement): void {
    setInvalidText(validity.valid ? undefined : value);
    if (validity.valid) change(value === '' ? null : Number(value));
    else saveSoon.cancel();
  }

  function finish(): void {
    if (invalidText !== undefined) {
      setInvalidText(undefined);
      setDraft(undefined);
      message.error(t('people.grade.failed', { name: person.name, reason: t('people.grade.invalid', gradeLimits) }));
    }
    saveSoon.flush();
  }

  // The browser's own input, because antd's, once in every row, slows the list down.
  return (
    <input
      {...gradeLimits}
      type="number"
      className={styles.grade}
      aria-label={t('people.grade.of', { name: person.name })}
      value={invalidText ?? (draft ?? person).grade ?? ''}
      onChange={({ target }) => type(target)}
      onBlur={finish}
      onKeyDown={({ key }) => key === 'Enter' && finish()}
    />
  );
}
