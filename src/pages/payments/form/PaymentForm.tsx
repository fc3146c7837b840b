import { textLimits } from '@contract/limits';
import type { PaymentDetail } from '@contract/payments';
import { Button, Card, Flex, Form, type FormItemProps, Input } from 'antd';
import { type ReactElement, useEffect } from 'react';
import { parseMoney } from '@/components/MoneyInput';
import { FileUpload } from '@/components/Upload';
import { useTranslate } from '@/locales/useTranslate';
import { leaveForm } from '@/services/formNavigation';
import { SaveOutcome } from '@/widgets/SaveOutcome';
import { BudgetFields } from './BudgetFields';
import { ChainPreview } from './ChainPreview';
import styles from './form.module.css';
import { useBudgetLines } from './useBudgetLines';
import { useFieldDescriptions } from './useFieldDescriptions';
import { usePaymentForm } from './usePaymentForm';

/** It has no submit button in HTML's sense: Enter in a field must not send a request that can't be edited again. */
export function PaymentForm({ payment }: { payment?: PaymentDetail }): ReactElement {
  const t = useTranslate();
  const editor = usePaymentForm(payment);
  const { form, underWay } = editor;
  const lines = useBudgetLines(Form.useWatch('projectId', form));
  const amount = parseMoney(Form.useWatch('amount', form) ?? '');
  const fields = useFieldDescriptions(payment, lines.data);
  const textItem = (name: 'payee' | 'account' | 'purpose'): FormItemProps => ({
    name,
    label: fields[name].label,
    rules: [{ required: true, whitespace: true, message: t(`payments.form.${name}.required`) }],
  });

  // On a phone the buttons are far below the reason why they failed.
  useEffect(() => {
    if (editor.error || editor.conflict) window.scrollTo({ top: 0 });
  }, [editor.error, editor.conflict]);

  return (
    <Form {...editor.formProps} name="payment" layout="vertical">
      <SaveOutcome editor={editor} fields={fields} />
      <div className={styles.layout}>
        <Card>
          <div className={styles.fields}>
            <Form.Item {...textItem('purpose')} className={styles.wide}>
              <Input autoFocus autoComplete="off" maxLength={textLimits.description} />
            </Form.Item>
            <BudgetFields lines={lines} savedLine={payment?.budgetLine} amount={amount} />
            <Form.Item {...textItem('payee')}>
              <Input autoComplete="off" maxLength={textLimits.name} />
            </Form.Item>
            <Form.Item {...textItem('account')}>
              <Input autoComplete="off" maxLength={textLimits.name} />
            </Form.Item>
            <Form.Item label={fields.receipts.label} className={styles.wide}>
              <FileUpload uploads={editor.uploads} />
            </Form.Item>
          </div>
        </Card>
        <ChainPreview amount={amount} />
        <Flex wrap gap="small" justify="end" className={styles.buttons}>
          <Button onClick={() => leaveForm(payment ? `/payments/${payment.id}` : '/payments')}>
            {t('payments.form.cancel')}
          </Button>
          <Button loading={underWay === 'draft'} onClick={() => editor.save('draft')}>
            {t(payment?.status === 'returned' ? 'common.save' : 'payments.form.saveDraft')}
          </Button>
          <Button type="primary" loading={underWay === 'submit'} onClick={() => editor.save('submit')}>
            {t('payments.action.submit')}
          </Button>
        </Flex>
      </div>
    </Form>
  );
}
