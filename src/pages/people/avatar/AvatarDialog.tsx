import { imageTypes } from '@contract/choices';
import { fileLimits } from '@contract/limits';
import type { Person } from '@contract/people';
import { useRequest } from 'ahooks';
import { Alert, Flex } from 'antd';
import { type ReactElement, useState } from 'react';
import { ImageUpload, type UploadedFile, useUpload } from '@/components/Upload';
import { useTranslate } from '@/locales/useTranslate';
import { api, urlOf } from '@/services/api';
import { isFileRefused, uploadFile } from '@/services/files';
import { Dialog } from '@/widgets/Dialog';

/** The picture is held until Save, so that trying several sends only the last. */
export function AvatarDialog({ person, onClose }: { person: Person; onClose(): void }): ReactElement {
  const t = useTranslate();
  const { id, avatarId, name } = person;
  const [initial] = useState<readonly UploadedFile[]>(
    avatarId ? [{ id: avatarId, name: t('people.avatar.current') }] : [],
  );
  const [pictures, setPictures] = useState(initial);
  const uploads = useUpload<UploadedFile>({
    value: pictures,
    onChange: setPictures,
    upload: uploadFile,
    isRefusal: isFileRefused,
    mode: 'held',
    accept: imageTypes,
    maxBytes: fileLimits.bytes,
    maxCount: 1,
  });

  async function save(): Promise<void> {
    const chosen = await uploads.finish();
    if (!chosen) return;
    const fileId = chosen[0]?.id ?? null;
    if (chosen !== initial) await api('PUT /people/:id/avatar', { params: { id }, body: { fileId } });
    onClose();
  }
  // The error shows below; without a handler ahooks would log it too.
  const { run, loading, error } = useRequest(save, { manual: true, onError: () => undefined });

  return (
    <Dialog
      width={420}
      title={t('people.avatar.of', { name })}
      okText={t('common.save')}
      loading={loading}
      isDirty={() => pictures !== initial || uploads.pending.length > 0}
      onFinish={async () => run()}
      onClose={onClose}
    >
      <Flex vertical gap="small">
        {error && <Alert type="error" showIcon title={error.message} />}
        <ImageUpload
          uploads={uploads}
          urlOf={(file) => urlOf('GET /people/:id/avatar/:fileId', { id, fileId: file.id })}
        />
      </Flex>
    </Dialog>
  );
}
