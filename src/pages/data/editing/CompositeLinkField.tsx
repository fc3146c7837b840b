import type { DataTable } from '@contract/data';
import { Form } from 'antd';
import { type ReactElement, useId } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { nameOf, type Relation } from '../grid/relations';
import type { OpenSource } from '../source';
import { type Drafts, fieldOf } from './drafts';
import styles from './editing.module.css';
import { LinkSelect } from './LinkSelect';

interface CompositeLinkFieldProps {
  source: OpenSource;
  table: DataTable;
  relation: Relation;
}

/** Fills all the columns of a link at once. They keep their own fields, as other links may share them. */
export function CompositeLinkField({ source, table, relation }: CompositeLinkFieldProps): ReactElement {
  const t = useTranslate();
  const id = useId();
  const form = Form.useFormInstance<Drafts>();
  const fields = relation.link.from.columns.map((name) => fieldOf(table, name));
  const drafts = Form.useWatch((all: Drafts) => fields.map((field) => all[field]), form);
  const texts = drafts?.flatMap((draft) => (draft?.mode === 'value' ? draft.text : []));

  function fill(picked: string[]): void {
    form.setFields(fields.map((name, index) => ({ name, value: { mode: 'value', text: picked[index] }, errors: [] })));
  }

  return (
    <>
      <div className={styles.heading}>
        <label htmlFor={id}>{nameOf(relation)}</label>
      </div>
      <Form.Item>
        <LinkSelect
          id={id}
          placeholder={t('dataRow.pickRow')}
          source={source}
          relation={relation}
          texts={texts?.length === fields.length ? texts : undefined}
          onChange={fill}
        />
      </Form.Item>
    </>
  );
}
