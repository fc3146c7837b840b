import { CopyOutlined } from '@ant-design/icons';
import { App, Button } from 'antd';
import copy from 'copy-to-clipboard';
import type { ReactElement } from 'react';
import { useKitText } from '../locale';

const texts = {
  'en-US': {
    copy: 'Copy',
    copied: (value: string): string => `Copied ${value}`,
    failed: (value: string): string => `The browser didn’t allow copying. Copy it by hand: ${value}`,
    empty: 'There is nothing to copy yet.',
  },
  'zh-CN': {
    copy: '复制',
    copied: (value: string): string => `已复制 ${value}`,
    failed: (value: string): string => `浏览器不允许复制，请手动复制：${value}`,
    empty: '还没有可复制的内容。',
  },
};

/** Works on plain http too, where browsers have no clipboard API. */
export function CopyButton({ value }: { value: string | null | undefined }): ReactElement {
  const text = useKitText(texts);
  const { message } = App.useApp();

  async function copyValue(): Promise<void> {
    if (!value) message.info(text.empty);
    else if (await copy(value)) message.success(text.copied(value));
    else message.error(text.failed(value));
  }

  return (
    <Button
      type="text"
      size="small"
      disabled={false}
      title={text.copy}
      aria-label={text.copy}
      icon={<CopyOutlined aria-hidden />}
      style={{ height: '1lh' }}
      onClick={copyValue}
    />
  );
}
