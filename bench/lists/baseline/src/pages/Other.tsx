import { PageContainer, ProCard, StatisticCard } from '@ant-design/pro-components';
import { Button, Tag } from 'antd';
import type { ReactElement } from 'react';

/** Made of the same parts as the product's home page, so that both sides have loaded them before the list opens. */
export default function Other(): ReactElement {
  return (
    <PageContainer extra={<Button>Action</Button>}>
      <StatisticCard statistic={{ title: 'Waiting', value: 3 }} />
      <ProCard title="Roles">
        <Tag>Administrator</Tag>
      </ProCard>
    </PageContainer>
  );
}
