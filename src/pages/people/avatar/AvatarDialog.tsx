import { imageTypes } from '@contract/choices';
import { fileLimits } from '@contract/limits';
import type { Person } from '@contract/people';
import { useRequest } from 'ahooks';
import { Alert, Flex, Modal } from 'antd';
import { type ReactElement, useState } from 'react';
import { ImageUpload, type UploadedFile, useUpload } from '@/components/Upload';
import { useTranslate } from '@/locales/useTranslate';
import { api, urlOf } from '@/services/api';
import { isFileRefused, uploadFile } from '@/services/files';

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
    <Modal
      open
      centered
      width={420}
      title={t('people.avatar.of', { name })}
      mask={{ closable: false }}
      okText={t('common.save')}
      confirmLoading={loading}
      onOk={() => run()}
      onCancel={onClose}
    >
      <Flex vertical gap="small">
        {error && <Alert type="error" showIcon title={error.message} />}
        <ImageUpload
          uploads={uploads}
          urlOf={(file) => urlOf('GET /people/:id/avatar/:fileId', { id, fileId: file.id })}
        />
      </Flex>
    </Modal>
  );
}
