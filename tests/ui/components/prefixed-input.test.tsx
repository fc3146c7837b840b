import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { CopyableInput } from '../../../src/components/CopyableInput';
import { renderInApp } from '../../support/ui-render';

function Field({ prefix, initial }: { prefix: string; initial: string }) {
  const [value, setValue] = useState(initial);
  return (
    <>
      <CopyableInput aria-label="Code" prefix={prefix} value={value} onChange={setValue} />
      <output data-testid="value">{value}</output>
    </>
  );
}

function setUp(prefix: string, initial: string) {
  renderInApp(<Field prefix={prefix} initial={initial} />);
  const value = () => screen.getByTestId('value').textContent;
  return { user: userEvent.setup(), field: screen.getByLabelText('Code'), value };
}

test('only the part after the prefix is edited, and without that part the value is empty', async () => {
  const { user, field, value } = setUp('custom_', 'custom_ab');
  expect(field).toHaveAccessibleDescription('custom_');

  await user.type(field, 'c');
  expect(field).toHaveValue('abc');
  expect(value()).toBe('custom_abc');

  await user.clear(field);
  expect(value()).toBe('');
});

test.each(['custom_', '.*', '($&[\\', ' 项目 ', '🚀'])('pasting a whole value does not double %j', async (prefix) => {
  const { user, field, value } = setUp(prefix, `${prefix}old`);
  await user.click(field);

  await user.paste(`${prefix}ab12cd `);
  expect(value()).toBe(`${prefix}ab12cd`);

  await user.paste('ef');
  expect(value()).toBe(`${prefix}ab12cdef`);
});

test.each(['a', ''])('with the prefix %j, every typed character counts', async (prefix) => {
  const { user, field, value } = setUp(prefix, '');
  await user.type(field, 'aab');
  expect(value()).toBe(`${prefix}aab`);
});

test('a value with another prefix shows whole, and gains the prefix when edited', async () => {
  const { user, field, value } = setUp('P-', 'custom_ab');
  expect(field).toHaveValue('custom_ab');
  expect(screen.queryByText('P-')).toBeNull();

  await user.tripleClick(field);
  await user.keyboard('xy');
  expect(value()).toBe('P-xy');
});

test('a copy that the browser refuses is reported, with the text', async () => {
  const { user } = setUp('custom_', 'custom_ab');
  await user.click(screen.getByRole('button', { name: 'Copy' }));
  expect(await screen.findByText(/didn’t allow copying.*custom_ab/)).toBeInTheDocument();
});
