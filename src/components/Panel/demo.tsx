import { Empty, Input } from 'antd';
import type { ReactElement } from 'react';
import { Panel } from '@/components/Panel';

export default function Demo(): ReactElement {
  return (
    <Panel>
      <Input aria-label="Search" placeholder="Search" />
      <Empty image={Empty.PRESENTED_IMAGE_SIMPLE} description="Nothing here yet" />
    </Panel>
  );
}
