import { type ReactElement, useState } from 'react';
import { CopyableInput } from '@/components/CopyableInput';

export default function Demo(): ReactElement {
  const [code, setCode] = useState('custom_ab12cd');
  return <CopyableInput aria-label="Code" prefix="custom_" value={code} onChange={setCode} />;
}
