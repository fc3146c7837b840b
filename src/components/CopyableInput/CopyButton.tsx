import { CopyOutlined } from '@ant-design/icons';
import { App, Button } from 'antd';
import copy from 'copy-to-clipboard';
import type { ReactElement } from 'react';
import { useKitMessages } from '../locale';

/** Works on plain http too, where browsers have no clipboard API. */
export function CopyButton({ value }: { value: string | null | undefined }): ReactElement {
  const t = useKitMessages();
  const { message } = App.useApp();

  async function copyValue(): Promise<void> {
    if (!value) message.info(t('copyableInput.empty'));
    else if (await copy(value)) message.success(t('copyableInput.copied', { value }));
    else message.error(t('copyableInput.failed', { value }));
  }

  return (
    <Button
      type="text"
      size="small"
      disabled={false}
      title={t('copyableInput.copy')}
      aria-label={t('copyableInput.copy')}
      icon={<CopyOutlined aria-hidden />}
      style={{ height: '1lh' }}
      onClick={copyValue}
    />
  );
}
