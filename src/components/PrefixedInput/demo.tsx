import { Flex } from 'antd';
import { type ReactElement, useState } from 'react';
import { PrefixedInput } from '@/components/PrefixedInput';

export default function Demo(): ReactElement {
  const [number, setNumber] = useState('INV-0042');
  return (
    <Flex vertical gap="small">
      <PrefixedInput aria-label="Invoice number" prefix="INV-" suffix="2026" value={number} onChange={setNumber} />
      <output>Value: {number}</output>
    </Flex>
  );
}
