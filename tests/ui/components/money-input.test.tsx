import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Form } from 'antd';
import fc from 'fast-check';
import { formatMoney } from '@/components/columns';
import { MoneyInput, parseMoney, sumMoney, toCents, useMoneyRule } from '@/components/MoneyInput';
import { renderInApp } from '../../support/ui-render';

function AmountForm({ onFinish }: { onFinish: (values: unknown) => void }) {
  return (
    <Form initialValues={{ amount: '7.00' }} onFinish={onFinish}>
      <Form.Item name="amount" label="Amount" rules={[useMoneyRule('CNY')]}>
        <MoneyInput currency="CNY" />
      </Form.Item>
      <button type="submit">Send</button>
    </Form>
  );
}

async function send(typed: string) {
  const onFinish = jest.fn();
  renderInApp(<AmountForm onFinish={onFinish} />);
  const input = screen.getByLabelText('Amount');
  await userEvent.clear(input);
  if (typed) await userEvent.keyboard(typed);
  expect(input).toHaveValue(typed);
  await userEvent.click(screen.getByText('Send'));
  return { input, onFinish };
}

test.each([
  ['1,234.5', '1234.50', '1,234.50'],
  ['１２３４．５', '1234.50', '1,234.50'],
  ['￥1，234。5', '1234.50', '1,234.50'],
  ['1234.5元', '1234.50', '1,234.50'],
  ['0', '0.00', '0.00'],
  ['.5', '0.50', '0.50'],
  ['999999999999999.99', '999999999999999.99', '999,999,999,999,999.99'],
  ['', null, ''],
])('"%s" is sent as %s', async (typed, amount, shown) => {
  const { input, onFinish } = await send(typed);

  expect(onFinish).toHaveBeenCalledWith({ amount });
  expect(input).toHaveValue(shown);
});

test.each([
  ['1.005', 'Use at most 2 decimals.'],
  ['1,50', 'Enter an amount such as 1,234.50.'],
  ['1e3', 'Enter an amount such as 1,234.50.'],
  ['$90.28', 'Enter the amount in CNY, not in $.'],
  ['5万元', 'Enter an amount such as 1,234.50.'],
  ['-3', "An amount can't be negative."],
  ['1000000000000000', 'Use at most 15 digits.'],
])('"%s" is refused, and stays to be corrected', async (typed, message) => {
  const { input, onFinish } = await send(typed);

  expect(await screen.findByText(message)).toBeInTheDocument();
  expect(input).toHaveValue(typed);
  expect(onFinish).not.toHaveBeenCalled();
});

test.each([
  ['CNY', ['¥90.28', 'CN¥90.28', 'rmb 90.28', '人民币90.28元', '90.28 CNY'], ['90.28美元', '90.28 €', 'JP¥90.28']],
  ['USD', ['$90.28', 'US$ 90.28', '90.28 usd', '90.28美元'], ['90.28元', '¥90.28', 'HK$90.28', '$90.28k']],
  ['AUD', ['$90.28', 'A$90.28'], ['US$90.28', '$90.28 USD']],
  [undefined, ['$90.28', '90.28元'], ['90.28万元', '90.28k']],
])('for %s, only its own signs and names are dropped', (currency, own, others) => {
  expect([...own, ...others].map((text) => parseMoney(text, currency))).toEqual([
    ...own.map(() => '90.28'),
    ...others.map(() => undefined),
  ]);
});

test('sums are exact', () => {
  expect(sumMoney([])).toBe('0.00');
  expect(sumMoney(['0.1', '0.20', '999999999999999.99'])).toBe('1000000000000000.29');
  expect(sumMoney(['1', '-1.05'])).toBe('-0.05');
  expect(() => sumMoney(['1.005'])).toThrow('1.005');
});

test('any amount reads back from the way it is shown', () => {
  const cents = fc.bigInt({ min: 0n, max: 10n ** 17n - 1n });
  const readsBack = fc.property(cents, (count) => {
    const amount = `${count / 100n}.${String(count % 100n).padStart(2, '0')}`;
    expect(parseMoney(formatMoney(amount, 'CNY'))).toBe(amount);
    expect(toCents(amount)).toBe(count);
  });
  fc.assert(readsBack, { seed: 1 });
});
