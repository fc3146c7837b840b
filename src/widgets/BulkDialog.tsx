import { CheckCircleFilled } from '@ant-design/icons';
import { successCode } from '@contract/errors';
import type { BulkResult } from '@contract/lists';
import { useLockFn, useRequest } from 'ahooks';
import { Alert, Button, Form, Input, Modal, Typography } from 'antd';
import { type ReactElement, type ReactNode, useId, useState } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './BulkDialog.module.css';

interface BulkDialogProps<Row> {
  title: string;
  okText: string;
  /** As they were selected: what is confirmed is what was seen. */
  rows: Row[];
  labelOf(row: Row): string;
  renderRow(row: Row): ReactNode;
  /** A text that each row needs. */
  input?: { label: string; requiredMessage: string; maxLength: number };
  act(items: { row: Row; text: string | undefined }[]): Promise<BulkResult[]>;
  /** `hasActed` is false if the dialog was only looked at. */
  onClose(hasActed: boolean): void;
}

/** Confirms an action on several records, then shows how each fared. Open for as long as it is rendered. */
export function BulkDialog<Row extends { id: number }>(props: BulkDialogProps<Row>): ReactElement {
  const { title, okText, rows, labelOf, renderRow, input, act, onClose } = props;
  const t = useTranslate();
  const formId = useId();
  const [results, setResults] = useState<Record<number, BulkResult>>({});
  const isDone = ({ id }: Row): boolean => results[id]?.code === successCode;
  const remaining = rows.filter((row) => !isDone(row));
  const hasActed = Object.keys(results).length > 0;
  const isFinished = remaining.length === 0;

  const { runAsync, loading, error } = useRequest(act, {
    manual: true,
    onSuccess: (latest) => setResults({ ...results, ...Object.fromEntries(latest.map((each) => [each.id, each])) }),
  });
  const submit = useLockFn((texts: Record<number, string>) =>
    // A failure shows through `error`.
    runAsync(remaining.map((row) => ({ row, text: texts[row.id] }))).catch(() => undefined),
  );
  const close = (): unknown => loading || onClose(hasActed);
  const outcome = isFinished
    ? t('bulk.outcome.all')
    : t('bulk.outcome.some', { done: rows.length - remaining.length, failed: remaining.length });

  return (
    <Modal
      open
      centered
      width={input ? 760 : 600}
      title={title}
      mask={{ closable: false }}
      closable={false}
      // A stray Escape must not throw away a column of typed texts.
      keyboard={!input || isFinished}
      okText={hasActed ? t('bulk.retry') : okText}
      okButtonProps={{ htmlType: 'submit', form: formId }}
      cancelText={hasActed ? t('bulk.close') : undefined}
      confirmLoading={loading}
      onCancel={close}
      footer={
        isFinished ? (
          <Button autoFocus type="primary" onClick={close}>
            {t('bulk.close')}
          </Button>
        ) : undefined
      }
    >
      {error && <Alert showIcon type="error" title={error.message} />}
      {hasActed && !error && <Alert showIcon type={isFinished ? 'success' : 'warning'} title={outcome} />}
      <Form name={formId} scrollToFirstError={{ focus: true }} onFinish={submit}>
        <ul className={styles.rows}>
          {rows.map((row) => (
            <li key={row.id}>
              <div className={styles.record}>{renderRow(row)}</div>
              {input && (
                <Form.Item
                  name={String(row.id)}
                  className={styles.input}
                  rules={[{ required: true, whitespace: true, message: input.requiredMessage }]}
                >
                  <Input
                    autoComplete="off"
                    aria-label={t('bulk.input', { field: input.label, row: labelOf(row) })}
                    placeholder={input.label}
                    maxLength={input.maxLength}
                    disabled={isDone(row)}
                  />
                </Form.Item>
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
      </Form>
    </Modal>
  );
}
