import type { DataColumn, DataRow, DataTable } from '@contract/data';
import { Form } from 'antd';
import isEqual from 'fast-deep-equal';
import { type ReactElement, useId } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import type { Relation } from '../grid/relations';
import type { OpenSource } from '../source';
import { DraftInput } from './DraftInput';
import { type Draft, draftOf, faultOf, fieldOf } from './drafts';
import styles from './editing.module.css';

interface ColumnFieldProps {
  source: OpenSource;
  table: DataTable;
  column: DataColumn;
  row: DataRow | undefined;
  /** The link that this column is by itself. */
  relation: Relation | undefined;
}

export function ColumnField({ source, table, column, row, relation }: ColumnFieldProps): ReactElement {
  const t = useTranslate();
  const id = useId();
  const initial = draftOf(column, row);

  async function check(_: unknown, draft: Draft): Promise<void> {
    // What the database gave is right, however it looks.
    const fault = isEqual(draft, initial) ? undefined : faultOf(column, draft);
    if (fault) throw new Error(t(`dataRow.fault.${fault}`));
  }

  function hintOf({ category, isArray, isGenerated }: DataColumn): string | undefined {
    if (isGenerated || relation) return undefined;
    if (isArray) return t('dataRow.hint.array');
    const hasHint = category === 'instant' || category === 'binary' || category === 'other';
    return hasHint ? t(`dataRow.hint.${category}`) : undefined;
  }

  return (
    <>
      <div className={styles.heading}>
        <label htmlFor={id}>{column.name}</label>
        <span className={styles.type}>
          {column.type}
          {relation && ` → ${relation.target.id}`}
        </span>
      </div>
      <Form.Item
        name={fieldOf(table, column.name)}
        rules={[{ validator: check }]}
        validateDebounce={300}
        extra={[column.comment, hintOf(column)].filter(Boolean).join(' · ') || undefined}
      >
        <DraftInput inputId={id} source={source} column={column} relation={relation} initial={initial} isNew={!row} />
      </Form.Item>
    </>
  );
}
