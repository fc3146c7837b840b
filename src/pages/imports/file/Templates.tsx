import { DownloadOutlined } from '@ant-design/icons';
import { type ImportKind, spreadsheetFormats } from '@contract/choices';
import { languages } from '@contract/language';
import { Flex } from 'antd';
import type { ReactElement } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { urlOf } from '@/services/api';
import { downloadFile } from '@/services/files';

const templates = languages.flatMap((language) => spreadsheetFormats.map((format) => ({ language, format })));

export function Templates({ kind }: { kind: ImportKind }): ReactElement {
  const t = useTranslate();
  return (
    <Flex wrap align="center" gap="small">
      {t('imports.template')}
      <Flex wrap gap="small">
        {templates.map(({ language, format }) => {
          const url = `${urlOf('GET /imports/template')}?${new URLSearchParams({ kind, language, format })}`;
          return (
            <ActionButton
              key={url}
              size="small"
              icon={<DownloadOutlined aria-hidden />}
              onClick={() => downloadFile(url)}
            >
              {t(`imports.template.${language}`, { format: format.toUpperCase() })}
            </ActionButton>
          );
        })}
      </Flex>
    </Flex>
  );
}
