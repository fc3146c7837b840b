import { Alert, Button } from 'antd';
import type { ReactElement } from 'react';
import { useKitText } from '../locale';

const texts = {
  'en-US': { failed: "This couldn't be loaded.", retry: 'Try again' },
  'zh-CN': { failed: '加载失败。', retry: '重试' },
};

interface LoadFailureProps {
  error: Error | undefined;
  onRetry: () => void;
  className?: string;
}

export function LoadFailure({ error, onRetry, className }: LoadFailureProps): ReactElement {
  const text = useKitText(texts);
  return (
    <Alert
      type="error"
      showIcon
      className={className}
      title={error?.message || text.failed}
      action={
        <Button size="small" onClick={() => onRetry()}>
          {text.retry}
        </Button>
      }
    />
  );
}
