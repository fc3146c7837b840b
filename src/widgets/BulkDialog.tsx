import { CheckCircleFilled } from '@ant-design/icons';
import { successCode } from '@contract/errors';
import type { BulkResult } from '@contract/lists';
import { useLockFn, useRequest } from 'ahooks';
import { Alert, Button, Form, Typography } from 'antd';
import { type ReactElement, type ReactNode, useState } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './BulkDialog.module.css';
import { Dialog } from './Dialog';
import { ProFormText } from './proFields';

interface BulkDialogProps<Row> {
  title: string;
  okText: string;
  /** The rows as they were when selected, so that nothing is confirmed unseen. */
  rows: Row[];
  labelOf(row: Row): string;
  renderRow(row: Row): ReactNode;
  /** A text that each row needs. */
  input?: { label: string; requiredMessage: string; maxLength: number };
  act(items: { row: Row; text: string | undefined }[]): Promise<BulkResult[]>;
  /** `hasActed` is false if nothing was sent. */
  onClose(hasActed: boolean): void;
}

/** Confirms an action on several records, then shows the result for each. */
export function BulkDialog<Row extends { id: number }>(props: BulkDialogProps<Row>): ReactElement {
  const { title, okText, rows, labelOf, renderRow, input, act, onClose } = props;
  const t = useTranslate();
  const [form] = Form.useForm<Record<string, string>>();
  const [results, setResults] = useState<Record<number, BulkResult>>({});
  const isDone = ({ id }: Row): boolean => results[id]?.code === successCode;
  const remaining = rows.filter((row) => !isDone(row));
  const hasActed = Object.keys(results).length > 0;
  const isFinished = remaining.length === 0;

  const { runAsync, loading, error } = useRequest(act, {
    manual: true,
    onSuccess: (latest) => setResults({ ...results, ...Object.fromEntries(latest.map((each) => [each.id, each])) }),
  });
  const submit = useLockFn(async (texts: Record<string, string>) => {
    // A failure shows through `error`.
    await runAsync(remaining.map((row) => ({ row, text: texts[row.id] }))).catch(() => undefined);
  });
  const close = (): unknown => loading || onClose(hasActed);
  const outcome = isFinished
    ? t('bulk.outcome.all')
    : t('bulk.outcome.some', { done: rows.length - remaining.length, failed: remaining.length });
  const closeButton = (
    <Button autoFocus type="primary" onClick={close}>
      {t('bulk.close')}
    </Button>
  );

  return (
    <Dialog<Record<string, string>>
      form={form}
      width={input ? 760 : 600}
      title={title}
      okText={hasActed ? t('bulk.retry') : okText}
      cancelText={hasActed ? t('bulk.close') : undefined}
      {...(isFinished && { submitter: { render: () => closeButton } })}
      isDirty={() => !loading && remaining.some(({ id }) => form.getFieldValue(String(id)))}
      onFinish={submit}
      onClose={close}
    >
      {error && <Alert showIcon type="error" title={error.message} />}
      {hasActed && !error && <Alert showIcon type={isFinished ? 'success' : 'warning'} title={outcome} />}
      <ul className={styles.rows}>
        {rows.map((row) => (
          <li key={row.id}>
            <div className={styles.record}>{renderRow(row)}</div>
            {input && (
              <ProFormText
                name={String(row.id)}
                className={styles.input}
                rules={[{ required: true, whitespace: true, message: input.requiredMessage }]}
                disabled={isDone(row)}
                fieldProps={{
                  'aria-label': t('bulk.input', { field: input.label, row: labelOf(row) }),
                  placeholder: input.label,
                  maxLength: input.maxLength,
                }}
              />
            )}
            {hasActed && (
              <div className={styles.result}>
                {isDone(row) ? (
                  <>
                    <CheckCircleFilled aria-hidden className={styles.done} /> {t('bulk.done')}
                  </>
                ) : (
                  <Typography.Text type="danger">{results[row.id]?.message}</Typography.Text>
                )}
              </div>
            )}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
