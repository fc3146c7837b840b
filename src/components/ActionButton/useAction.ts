import { App } from 'antd';
import { useState } from 'react';
import { useKitMessages } from '../locale';

interface Action {
  isRunning: boolean;
  /** Never rejects: a failure is shown to the user instead. */
  run: (task: () => unknown) => Promise<void>;
}

export function useAction(): Action {
  const { message } = App.useApp();
  const t = useKitMessages();
  const [isRunning, setRunning] = useState(false);

  async function run(task: () => unknown): Promise<void> {
    setRunning(true);
    try {
      await task();
    } catch (error) {
      message.error(error instanceof Error && error.message ? error.message : t('actionButton.failed'));
    } finally {
      setRunning(false);
    }
  }

  return { isRunning, run };
}
