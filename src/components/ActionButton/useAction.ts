import { App } from 'antd';
import { useState } from 'react';
import { useKitText } from '../locale';

const texts = {
  'en-US': { failed: 'The action failed. Please try again.' },
  'zh-CN': { failed: '操作失败，请重试。' },
};

interface Action {
  isRunning: boolean;
  /** Never rejects: a failure is shown to the user instead. */
  run: (task: () => unknown) => Promise<void>;
}

export function useAction(): Action {
  const { message } = App.useApp();
  const text = useKitText(texts);
  const [isRunning, setRunning] = useState(false);

  async function run(task: () => unknown): Promise<void> {
    setRunning(true);
    try {
      await task();
    } catch (error) {
      message.error(error instanceof Error && error.message ? error.message : text.failed);
    } finally {
      setRunning(false);
    }
  }

  return { isRunning, run };
}
