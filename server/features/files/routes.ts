import type { fileRoutes } from '../../../contract/files';
import type { Handlers } from '../../platform/http/handlers';
import { receiveFile } from './upload';

export const fileHandlers: Handlers<typeof fileRoutes> = {
  'POST /files': ({ query, request, ...context }) => receiveFile(context, query, request),
};
