import type { ImportKind } from '@contract/choices';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { Page } from '@/widgets/Page';
import { FileStep } from './file/FileStep';
import { UploadedImport } from './UploadedImport';
import { useImportAddress } from './useImportAddress';

export function ImportPage({ kind }: { kind: ImportKind }): ReactElement {
  const t = useTranslate();
  const { id, open } = useImportAddress();

  return (
    <Page title={t(`menu.${kind}Import`)} description={t(`imports.description.${kind}`)} backTo={`/${kind}`}>
      {id ? <UploadedImport key={id} id={id} /> : <FileStep kind={kind} onUploaded={open} />}
    </Page>
  );
}
