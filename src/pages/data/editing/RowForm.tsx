import type { DataRow, DataTable } from '@contract/data';
import { App, Typography } from 'antd';
import type { ReactElement, ReactNode } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { FormDialog } from '@/widgets/FormDialog';
import { relationsOf } from '../grid/relations';
import { rowName, shorten } from '../row/names';
import type { OpenSource } from '../source';
import { ColumnField } from './ColumnField';
import { CompositeLinkField } from './CompositeLinkField';
import { type Draft, fieldOf } from './drafts';
import styles from './editing.module.css';
import { useRowForm } from './useRowForm';

interface RowFormProps {
  source: OpenSource;
  table: DataTable;
  row?: DataRow;
  column?: string;
  onClose(): void;
}

const lengthInConflict = 500;

function showDraft({ mode, text }: Draft): ReactNode {
  if (mode === 'null') return <Typography.Text italic>NULL</Typography.Text>;
  return text === '' ? '""' : shorten(text, lengthInConflict);
}

export function RowForm({ source, table, row, column, onClose }: RowFormProps): ReactElement {
  const t = useTranslate();
  const { message } = App.useApp();
  const editor = useRowForm(source, table, row, (saved) => {
    message.success(t(row ? 'dataRow.saved' : 'dataRow.created', { name: rowName({ table, row: saved }) }));
    onClose();
  });

  const writable = table.columns.filter(({ isGenerated }) => !isGenerated).map(({ name }) => name);
  const links = relationsOf(source, table).filter(
    ({ link: { from }, isBackward }) =>
      !isBackward &&
      from.columns.every((name) => writable.includes(name)) &&
      (!column || from.columns.includes(column)),
  );
  // One part of a link's key can't change without the others.
  const wanted = [column, ...links.flatMap(({ link }) => link.from.columns)];
  const shown = table.columns.filter(({ name }) => !column || wanted.includes(name));
  const fields = table.columns.map(({ name }) => [fieldOf(table, name), { label: name, format: showDraft }]);

  return (
    <FormDialog
      title={
        row ? t('dataRow.edit.title', { name: rowName({ table, row }) }) : t('dataRow.create.title', { name: table.id })
      }
      width={640}
      editor={editor}
      fields={Object.fromEntries(fields)}
      onClose={onClose}
    >
      <div className={styles.fields}>
        {shown.map((one) => {
          const ending = links.filter(({ link }) => link.from.columns.at(-1) === one.name);
          const single = ending.find(({ link }) => link.from.columns.length === 1);
          return (
            <div key={one.name}>
              <ColumnField source={source} table={table} column={one} row={row} relation={single} />
              {ending
                .filter(({ link }) => link.from.columns.length > 1)
                .map((relation) => (
                  <CompositeLinkField key={relation.id} source={source} table={table} relation={relation} />
                ))}
            </div>
          );
        })}
      </div>
    </FormDialog>
  );
}
