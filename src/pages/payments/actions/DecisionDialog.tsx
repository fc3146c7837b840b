import { textLimits } from '@contract/limits';
import { useAccess } from '@umijs/max';
import { Alert, Form, Input, Modal } from 'antd';
import { type ReactElement, useId } from 'react';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { DialogFocus } from '@/widgets/DialogFocus';
import styles from './actions.module.css';
import { PaymentSummary } from './PaymentSummary';
import { prompts } from './prompts';
import { type DecisionOptions, useDecision } from './useDecision';

/** Confirms an action on a request, and asks for what the action needs. */
export function DecisionDialog(options: DecisionOptions): ReactElement {
  const { payment, action, onClose } = options;
  const t = useTranslate();
  const { can } = useAccess();
  const { currency } = useMe().company;
  const formId = useId();
  const { form, shown, isSaving, error, decide } = useDecision(options);
  const { needs, isDangerous } = prompts[action];
  const isPossible = can(shown, action);

  return (
    <Modal
      open
      centered
      width={480}
      title={t(`payments.action.${action}.title`, { id: shown.id })}
      mask={{ closable: false }}
      okText={t(`payments.action.${action}`)}
      okButtonProps={{ htmlType: 'submit', form: formId, danger: isDangerous, disabled: !isPossible }}
      confirmLoading={isSaving}
      onCancel={onClose}
    >
      <div className={styles.context}>
        <PaymentSummary payment={shown} currency={currency} />
        <p>{t(`payments.action.${action}.effect`)}</p>
        {shown.hasDuplicateReceipt && <Alert type="warning" showIcon title={t('payments.duplicate')} />}
        {shown.version !== payment.version && (
          <Alert
            type="warning"
            showIcon
            title={t(isPossible ? 'payments.stale.check' : 'payments.stale.over', {
              status: t(`payments.field.status.${shown.status}`),
            })}
          />
        )}
        {error && <Alert type="error" showIcon title={error} />}
      </div>
      <DialogFocus>
        <Form form={form} name={formId} layout="vertical" onFinish={decide}>
          {needs === 'reference' && (
            <Form.Item
              name="reference"
              label={t('payments.field.bankReference')}
              rules={[{ required: true, whitespace: true, message: t('payments.reference.required') }]}
            >
              <Input autoComplete="off" maxLength={textLimits.name} />
            </Form.Item>
          )}
          <Form.Item
            name="comment"
            label={t(needs === 'reason' ? 'payments.reason' : 'payments.comment.optional')}
            rules={
              needs === 'reason' ? [{ required: true, whitespace: true, message: t('payments.reason.required') }] : []
            }
          >
            <Input.TextArea rows={3} maxLength={textLimits.comment} />
          </Form.Item>
        </Form>
      </DialogFocus>
    </Modal>
  );
}
