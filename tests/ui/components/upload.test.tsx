import { screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { FileUpload, type UploadedFile, useUpload } from '@/components/Upload';
import { renderInApp } from '../../support/ui-render';

// jsdom has no workers. The browser tests cover the checksum.
jest.mock('@/components/Upload/checksum', () => ({ md5Of: async () => 'checksum' }));

function Receipts() {
  const [value, onChange] = useState<readonly UploadedFile[]>([]);
  const uploads = useUpload({
    value,
    onChange,
    upload: async ({ name, size }) => ({ id: name, name, size }),
    mode: 'atOnce',
    accept: ['image/png'],
    maxBytes: 1024,
    maxCount: 2,
  });
  return <FileUpload uploads={uploads} />;
}

const png = (name: string, size: number) => new File([new Uint8Array(size)], name, { type: 'image/png' });

test('a file past a limit says which, takes no place, and spares the others', async () => {
  const { container } = renderInApp(<Receipts />);
  const files = [png('large', 1025), png('empty', 0), png('one', 1024), png('two', 1), png('three', 1)];
  await userEvent.upload(container.querySelector('input') as HTMLInputElement, files);
  await screen.findByRole('button', { name: 'Remove two' });

  expect(screen.getAllByRole('listitem').map(({ textContent }) => textContent)).toEqual([
    'one1 KB',
    'two1 KB',
    'largeThe file is larger than 1 KB.',
    'emptyThe file is empty.',
    'threeThere is room for only 2 files.',
  ]);
});
