import { Button } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { useHoursText } from '@/widgets/useHoursText';
import { type Draft, entryAt, type Problem } from './drafts';
import styles from './grid.module.css';
import type { Cursor } from './useCursor';
import type { WeekSheet } from './WeekSheet';

interface CellProblemProps {
  sheet: WeekSheet;
  cursor: Cursor;
  draft: Draft;
  problem: Problem;
}

/** Says why a cell isn't saved, and offers to retry or discard it. */
export function CellProblem({ sheet, cursor, draft, problem }: CellProblemProps): ReactElement {
  const t = useTranslate();
  const text = useHoursText();
  const entry = entryAt(sheet.saved.entries, draft);
  const saved = [text.hours(entry?.minutes ?? 0), entry?.note].filter(Boolean).join(' · ');
  const why =
    problem.kind === 'notSaved' ? problem.message : t(`hours.problem.${problem.kind}`, { typed: draft.text, saved });

  function resolve(settle: () => void): void {
    settle();
    cursor.focus(draft);
  }

  return (
    <div className={styles.problem}>
      <span role="alert">
        <strong>{text.day(draft.day)}</strong> <span id={`${cursor.idOf(draft)}-problem`}>{why}</span>
      </span>
      {(problem.kind === 'stale' || problem.kind === 'notSaved') && (
        <Button size="small" onClick={() => resolve(() => sheet.retry([draft]))}>
          {t(problem.kind === 'stale' ? 'hours.keepMine' : 'hours.retry')}
        </Button>
      )}
      <Button size="small" onClick={() => resolve(() => sheet.discard(draft))}>
        {t('hours.discard')}
      </Button>
    </div>
  );
}
