import { ProForm } from '@ant-design/pro-components';
import { textLimits } from '@contract/limits';
import type { PaymentDetail } from '@contract/payments';
import { Button, Card, Flex, Form, type FormItemProps } from 'antd';
import type { ReactElement } from 'react';
import { parseMoney } from '@/components/MoneyInput';
import { FileUpload } from '@/components/Upload';
import { useTranslate } from '@/locales/useTranslate';
import { leaveForm } from '@/services/formNavigation';
import { PageForm } from '@/widgets/PageForm';
import { ProFormText } from '@/widgets/proFields';
import { BudgetFields } from './BudgetFields';
import { ChainPreview } from './ChainPreview';
import styles from './form.module.css';
import { useBudgetLines } from './useBudgetLines';
import { useFieldDescriptions } from './useFieldDescriptions';
import { usePaymentForm } from './usePaymentForm';

/** No button has the type `submit`, because Enter in a field must not send a request that then can't be edited. */
export function PaymentForm({ payment }: { payment?: PaymentDetail }): ReactElement {
  const t = useTranslate();
  const editor = usePaymentForm(payment);
  const { form, pendingIntent } = editor;
  const lines = useBudgetLines(Form.useWatch('projectId', form));
  const amount = parseMoney(Form.useWatch('amount', form) ?? '');
  const fields = useFieldDescriptions(payment, lines.data);
  const textItem = (name: 'payee' | 'account' | 'purpose'): Pick<FormItemProps, 'name' | 'label' | 'rules'> => ({
    name,
    label: fields[name].label,
    rules: [{ required: true, whitespace: true, message: t(`payments.form.${name}.required`) }],
  });

  return (
    <PageForm name="payment" editor={editor} fields={fields} submitter={false}>
      <div className={styles.layout}>
        <Card>
          <div className={styles.fields}>
            <ProFormText
              {...textItem('purpose')}
              className={styles.wide}
              fieldProps={{ autoFocus: true, maxLength: textLimits.description }}
            />
            <BudgetFields lines={lines} savedLine={payment?.budgetLine} amount={amount} />
            <ProFormText {...textItem('payee')} fieldProps={{ maxLength: textLimits.name }} />
            <ProFormText {...textItem('account')} fieldProps={{ maxLength: textLimits.name }} />
            <ProForm.Item label={fields.receipts.label} className={styles.wide}>
              <FileUpload uploads={editor.uploads} />
            </ProForm.Item>
          </div>
        </Card>
        <ChainPreview amount={amount} />
        <Flex wrap gap="small" justify="end" className={styles.buttons}>
          <Button onClick={() => leaveForm(payment ? `/payments/${payment.id}` : '/payments')}>
            {t('payments.form.cancel')}
          </Button>
          <Button loading={pendingIntent === 'draft'} onClick={() => editor.save('draft')}>
            {t(payment?.status === 'returned' ? 'common.save' : 'payments.form.saveDraft')}
          </Button>
          <Button type="primary" loading={pendingIntent === 'submit'} onClick={() => editor.save('submit')}>
            {t('payments.action.submit')}
          </Button>
        </Flex>
      </div>
    </PageForm>
  );
}
