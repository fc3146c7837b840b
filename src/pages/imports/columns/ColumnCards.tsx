import { type ImportField, type ImportKind, importFields } from '@contract/choices';
import type { ImportLayout } from '@contract/imports';
import { Select } from 'antd';
import { type ReactElement, useId } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { columnName } from '../columnName';
import { fieldAt, withColumns, withField } from '../options';
import type { Draft } from '../useDraft';
import styles from './columns.module.css';

interface ColumnCardsProps {
  kind: ImportKind;
  draft: Draft;
  layout: ImportLayout;
}

export function ColumnCards({ kind, draft, layout }: ColumnCardsProps): ReactElement {
  const t = useTranslate();
  const id = useId();
  const columns = draft.options.columns ?? layout.columns;
  const fields = importFields[kind].map((value) => ({ value, label: t(`imports.column.${value}`) }));
  const days = new Map(layout.days.map(({ column, date }) => [column, date]));
  const cards = layout.headers
    .map((header, index) => ({ ...header, index, field: fieldAt(columns, index) }))
    .filter(({ title, examples, field }) => title || examples.length > 0 || field);

  function unassigned(index: number): string {
    if (!days.has(index)) return t('imports.columns.ignored');
    const date = days.get(index);
    return date ? t('imports.columns.hoursOn', { date }) : t('imports.columns.hoursOfDay');
  }

  function assign(index: number, field: ImportField | ''): void {
    draft.change(withColumns(draft.options, columns, withField(columns, index, field || undefined)));
  }

  return (
    <ul className={styles.columns}>
      {cards.map(({ index, examples, field }) => (
        <li key={index} data-imported={Boolean(field) || days.has(index)}>
          <label htmlFor={id + index}>{columnName(layout, index)}</label>
          <Select<ImportField | ''>
            id={id + index}
            virtual={false}
            disabled={!draft.hasCurrentHeaders}
            options={[{ value: '', label: unassigned(index) }, ...fields]}
            value={field ?? ''}
            // Choosing the same again confirms it, which answers a question about the columns.
            onSelect={(chosen) => assign(index, chosen)}
          />
          <div className={styles.examples}>
            {examples.length === 0 && t('imports.columns.noExamples')}
            {[...new Set(examples)].map((example) => (
              <div key={example}>{example}</div>
            ))}
          </div>
        </li>
      ))}
    </ul>
  );
}
