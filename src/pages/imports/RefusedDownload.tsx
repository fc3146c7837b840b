import { DownloadOutlined } from '@ant-design/icons';
import { type SpreadsheetFormat, spreadsheetFormats } from '@contract/choices';
import type { ImportJob } from '@contract/imports';
import { Flex } from 'antd';
import type { ReactElement } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { urlOf } from '@/services/api';
import { downloadFile } from '@/services/files';

interface RefusedDownloadProps {
  job: ImportJob;
  disabledReason?: string;
}

export function RefusedDownload({ job: { id }, disabledReason }: RefusedDownloadProps): ReactElement {
  const t = useTranslate();

  function download(format: SpreadsheetFormat): Promise<void> {
    return downloadFile(`${urlOf('GET /imports/:id/refused', { id })}?format=${format}`);
  }

  return (
    <Flex wrap align="center" gap="small">
      {t('imports.refused.download')}
      <Flex gap="small">
        {spreadsheetFormats.map((format) => (
          <ActionButton
            key={format}
            size="small"
            icon={<DownloadOutlined aria-hidden />}
            aria-label={t('imports.refused.downloadAs', { format: format.toUpperCase() })}
            disabledReason={disabledReason}
            onClick={() => download(format)}
          >
            {format.toUpperCase()}
          </ActionButton>
        ))}
      </Flex>
    </Flex>
  );
}
