import { Alert, Button, Flex } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import type { Draft } from './useDraft';

export function DraftFailure({ draft: { error, options, retry, change } }: { draft: Draft }): ReactElement | null {
  const t = useTranslate();
  if (!error) return null;
  return (
    <Alert
      showIcon
      type="error"
      title={error.message}
      description={
        <Flex wrap gap="small">
          <Button size="small" onClick={retry}>
            {t('imports.retry')}
          </Button>
          {Object.keys(options).length > 0 && (
            <Button size="small" onClick={() => change({})}>
              {t('imports.detectAgain')}
            </Button>
          )}
        </Flex>
      }
    />
  );
}
