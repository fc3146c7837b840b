import { DownloadOutlined } from '@ant-design/icons';
import { type ImportKind, spreadsheetFormats } from '@contract/choices';
import { Flex } from 'antd';
import type { ReactElement } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { currentLanguage } from '@/locales/language';
import { useTranslate } from '@/locales/useTranslate';
import { urlOf } from '@/services/api';
import { downloadFile } from '@/services/files';
import { languages } from '../../../../locales/languages';

const templates = languages.flatMap((language) => spreadsheetFormats.map((format) => ({ language, format })));

export function Templates({ kind }: { kind: ImportKind }): ReactElement {
  const t = useTranslate();
  const names = new Intl.DisplayNames(currentLanguage(), { type: 'language' });
  return (
    <Flex wrap align="center" gap="small">
      {t('imports.template')}
      <Flex wrap gap="small">
        {templates.map(({ language, format }) => {
          const url = `${urlOf('GET /imports/template')}?${new URLSearchParams({ kind, language, format })}`;
          const code = new Intl.Locale(language).language;
          return (
            <ActionButton
              key={url}
              size="small"
              icon={<DownloadOutlined aria-hidden />}
              onClick={() => downloadFile(url)}
            >
              {t('imports.template.file', { code, name: names.of(code) ?? code, format: format.toUpperCase() })}
            </ActionButton>
          );
        })}
      </Flex>
    </Flex>
  );
}
