import { Card } from 'antd';
import type { ReactElement } from 'react';
import { Ellipsis } from '@/components/Ellipsis';

export default function Demo(): ReactElement {
  return (
    <Card size="small" style={{ width: 240, maxWidth: '100%', overflow: 'auto', resize: 'horizontal' }}>
      <Ellipsis>Accountant</Ellipsis>
      <Ellipsis>Senior manager of supplier relations, Asia and the Pacific</Ellipsis>
    </Card>
  );
}
