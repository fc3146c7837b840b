import { type ImportKind, type ImportOutcome, importOutcomes } from '@contract/choices';
import type { ImportPreview } from '@contract/imports';
import { type ReactElement, useState } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { Count } from '../Count';
import shared from '../imports.module.css';
import styles from './preview.module.css';
import { RowTable } from './RowTable';

const byUrgency = ['refuse', 'change', 'create', 'keep'] as const;

interface OutcomesProps {
  kind: ImportKind;
  preview: ImportPreview;
  isStale: boolean;
}

/** The count of each outcome, which is also the button that shows its rows. */
export function Outcomes({ kind, preview: { counts, rows, layout }, isStale }: OutcomesProps): ReactElement {
  const t = useTranslate();
  const [chosen, choose] = useState<ImportOutcome>();
  const shown = chosen ?? byUrgency.find((outcome) => counts[outcome] > 0) ?? 'create';
  const shownRows = rows.filter(({ outcome }) => outcome === shown);

  return (
    <div className={styles.outcomes} aria-busy={isStale}>
      <div className={shared.counts}>
        {importOutcomes.map((outcome) => (
          <button key={outcome} type="button" aria-pressed={outcome === shown} onClick={() => choose(outcome)}>
            <Count outcome={outcome} label={t(`imports.preview.${outcome}`)} count={counts[outcome]} />
          </button>
        ))}
      </div>
      {shownRows.length === 0 ? (
        <p className={shared.hint}>{t('imports.preview.none')}</p>
      ) : (
        <RowTable key={shown} kind={kind} outcome={shown} rows={shownRows} layout={layout} />
      )}
      {shownRows.length < counts[shown] && (
        <p className={shared.hint}>{t('imports.preview.first', { shown: shownRows.length, count: counts[shown] })}</p>
      )}
    </div>
  );
}
