import { ImportOutlined } from '@ant-design/icons';
import type { ImportKind } from '@contract/choices';
import { history } from '@umijs/max';
import { Button } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';

export function ImportButton({ kind }: { kind: ImportKind }): ReactElement {
  const t = useTranslate();
  return (
    <Button icon={<ImportOutlined aria-hidden />} onClick={() => history.push(`/${kind}/import`)}>
      {t('imports.open')}
    </Button>
  );
}
