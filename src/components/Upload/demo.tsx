import { Button, Flex } from 'antd';
import { type ReactElement, useState } from 'react';
import { FileUpload, ImageUpload, type Transfer, type UploadedFile, useUpload } from '@/components/Upload';

/** Stands in for a server, which refuses any file with "fail" in its name. */
async function upload({ name, size }: File, { md5, signal, onProgress }: Transfer): Promise<UploadedFile> {
  for (let step = 1; step <= 10; step++) {
    await new Promise((resolve) => setTimeout(resolve, 150));
    signal.throwIfAborted();
    onProgress(step / 10);
  }
  if (name.includes('fail')) throw new Error('The server refused this file.');
  return { id: `${md5}-${Date.now()}`, name, size };
}

const common = { upload, accept: ['image/png', 'image/jpeg'], maxBytes: 5 * 1024 * 1024 };

export default function Demo(): ReactElement {
  const [files, setFiles] = useState<readonly UploadedFile[]>([]);
  const [pictures, setPictures] = useState<readonly UploadedFile[]>([]);
  const list = useUpload({ ...common, mode: 'atOnce', maxCount: 5, value: files, onChange: setFiles });
  const picture = useUpload({ ...common, mode: 'held', maxCount: 1, value: pictures, onChange: setPictures });

  return (
    <Flex vertical gap="middle">
      <FileUpload uploads={list} />
      <ImageUpload uploads={picture} />
      <Button onClick={picture.finish}>Save the picture</Button>
    </Flex>
  );
}
