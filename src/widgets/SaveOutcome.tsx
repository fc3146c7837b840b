import { Alert, Form } from 'antd';
import type { ReactElement, ReactNode } from 'react';
import { orEmptyMark } from '@/components/columns';
import type { Conflict, RecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { Comparison } from './Comparison';

/** How each of a form's fields reads in a conflict. Without `format`, a value shows as it is. */
export type FieldDescriptions<Values> = {
  [Field in keyof Values]-?: { label: string; format?: (value: NonNullable<Values[Field]>) => ReactNode };
};

interface SaveOutcomeProps<Values> {
  editor: RecordForm<Values>;
  fields: FieldDescriptions<Values>;
}

function ConflictNotice<Values>({
  conflict,
  fields,
}: {
  conflict: Conflict<Values>;
  fields: FieldDescriptions<Values>;
}): ReactElement {
  const t = useTranslate();
  const rows = conflict.fields.map((field) => {
    const { label, format = String } = fields[field];
    const show = (values: Values): ReactNode => orEmptyMark(values[field], (value) => format(value as never));
    return { label, left: show(conflict.theirs), right: show(conflict.mine) };
  });
  return (
    <Alert
      type="warning"
      title={t('form.conflict.title')}
      description={
        <>
          {rows.length > 0 && (
            <Comparison left={t('form.conflict.theirs')} right={t('form.conflict.mine')} rows={rows} />
          )}
          {t('form.conflict.next')}
        </>
      }
    />
  );
}

/** Why the last save didn't go through, for the top of a form. */
export function SaveOutcome<Values>({
  editor: { error, conflict },
  fields,
}: SaveOutcomeProps<Values>): ReactElement | null {
  if (!error && !conflict) return null;
  return (
    <Form.Item>
      {conflict ? (
        <ConflictNotice conflict={conflict} fields={fields} />
      ) : (
        <Alert type="error" showIcon title={error} />
      )}
    </Form.Item>
  );
}
