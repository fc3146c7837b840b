import { Form } from 'antd';
import type { ReactElement } from 'react';
import { MoneyInput, useMoneyRule } from '@/components/MoneyInput';

export default function Demo(): ReactElement {
  const [form] = Form.useForm<{ amount: string | null }>();
  const amount = Form.useWatch('amount', form);
  return (
    <Form form={form} layout="vertical" initialValues={{ amount: '1234.50' }}>
      <Form.Item name="amount" label="Amount" rules={[useMoneyRule('CNY')]} extra={`Value: ${JSON.stringify(amount)}`}>
        <MoneyInput currency="CNY" prefix="¥" />
      </Form.Item>
    </Form>
  );
}
