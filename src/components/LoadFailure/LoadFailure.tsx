import { Alert, Button } from 'antd';
import type { ReactElement } from 'react';
import { useKitMessages } from '../locale';

interface LoadFailureProps {
  error: Error | null | undefined;
  onRetry: () => void;
  className?: string;
}

export function LoadFailure({ error, onRetry, className }: LoadFailureProps): ReactElement {
  const t = useKitMessages();
  return (
    <Alert
      type="error"
      showIcon
      className={className}
      title={error?.message || t('loadFailure.failed')}
      action={
        <Button size="small" onClick={() => onRetry()}>
          {t('loadFailure.retry')}
        </Button>
      }
    />
  );
}
