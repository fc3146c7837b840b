export { attachFiles, deleteFiles, forgetUnattachedFiles } from './attach';
export { readFile, sendFile } from './download';
export { fileTooLarge } from './refusals';
export { fileHandlers } from './routes';
export { type FileRow, fileChunks, files } from './tables';
export { receiveFile } from './upload';
