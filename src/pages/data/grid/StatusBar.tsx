import { LockOutlined } from '@ant-design/icons';
import { Badge, Flex, Typography } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { CountText } from './NoteCells';
import type { RowList } from './RowList';

export function StatusBar({ list, whyReadOnly }: { list: RowList; whyReadOnly?: string }): ReactElement {
  const t = useTranslate();
  const { count, error } = list.reading;

  return (
    <Flex wrap align="center" justify="space-between" gap="4px 16px">
      <Flex wrap align="center" gap="4px 16px" role="status">
        <Typography.Text strong>{count ? <CountText count={count} /> : '–'}</Typography.Text>
        {list.isLoaded && (
          <Badge
            status={error ? 'warning' : 'success'}
            text={error ? t('data.notLive', { cause: error.message }) : t('data.live')}
          />
        )}
      </Flex>
      {whyReadOnly && (
        <Typography.Text type="secondary">
          <LockOutlined aria-hidden /> {whyReadOnly}
        </Typography.Text>
      )}
    </Flex>
  );
}
