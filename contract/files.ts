import { z } from 'zod';
import { line } from './fields';
import { fileLimits } from './limits';
import type { Routes } from './route';

export const storedFile = z.object({ id: z.uuid(), name: z.string(), mediaType: z.string(), size: z.int() });

const uploadQuery = z.object({
  name: line(fileLimits.nameLength).min(1),
  md5: z.hash('md5').describe('Of the body, in hexadecimal. A body that differs is refused'),
});

export type StoredFile = z.output<typeof storedFile>;

export const fileRoutes = {
  'POST /files': {
    summary: 'Upload a picture or a PDF. It is cleared away unless its uploader attaches it to a record within a day',
    access: 'signedIn',
    query: uploadQuery,
    upload: true,
    reply: storedFile,
  },
} satisfies Routes;
