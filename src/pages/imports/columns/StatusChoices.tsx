import type { ImportLayout } from '@contract/imports';
import { Radio } from 'antd';
import { type ReactElement, useId } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import type { Draft } from '../useDraft';
import styles from './columns.module.css';

interface StatusChoicesProps {
  draft: Draft;
  statuses: ImportLayout['statuses'];
}

/** What each value in the status column means. Those that are known can be changed too. */
export function StatusChoices({ draft, statuses }: StatusChoicesProps): ReactElement {
  const t = useTranslate();
  const id = useId();
  const answers = draft.options.statuses ?? [];
  const options = [
    { value: true, label: t('people.status.active') },
    { value: false, label: t('people.status.deactivated') },
  ];

  function answer(value: string, active: boolean): void {
    const others = answers.filter((other) => other.value !== value);
    draft.change({ ...draft.options, statuses: [...others, { value, active }] });
  }

  return (
    <section className={styles.statuses} aria-labelledby={id}>
      <h3 id={id}>{t('imports.statuses')}</h3>
      <ul className={styles.columns}>
        {statuses.map(({ value, rows, active: known }, index) => {
          const active = answers.find((other) => other.value === value)?.active ?? known;
          return (
            <li key={value} data-imported={active !== null} data-open={active === null}>
              <div>
                <strong id={id + index}>{value || t('imports.statuses.empty')}</strong>{' '}
                <span className={styles.examples}>{t('imports.projects.rows', { count: rows })}</span>
              </div>
              <Radio.Group
                name={id + index}
                aria-labelledby={id + index}
                options={options}
                value={active}
                onChange={({ target }) => answer(value, target.value)}
              />
            </li>
          );
        })}
      </ul>
    </section>
  );
}
