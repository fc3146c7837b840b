import type { fileRoutes } from '../../../contract/files';
import { fileLimits } from '../../../contract/limits';
import type { Handlers } from '../../platform/http/handlers';
import { uploadedBytes } from '../../platform/http/uploads';
import { fileTooLarge } from './refusals';
import { receiveFile } from './upload';

export const fileHandlers: Handlers<typeof fileRoutes> = {
  async 'POST /files'({ db, actor, query, request }) {
    if (Number(request.headers['content-length']) > fileLimits.bytes) throw fileTooLarge();
    return receiveFile({ db, actor }, query, uploadedBytes(request));
  },
};
