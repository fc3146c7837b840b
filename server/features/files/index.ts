export { attachFiles, deleteFiles, forgetUnattachedFiles } from './attach';
export { sendFile } from './download';
export { fileHandlers } from './routes';
export { type FileRow, fileChunks, files } from './tables';
