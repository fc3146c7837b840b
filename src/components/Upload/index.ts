export { DropZone } from './DropZone';
export { FileUpload } from './FileUpload';
export { formatBytes } from './formatBytes';
export { ImageUpload } from './ImageUpload';
export type { Transfer, UploadedFile, UploadOptions, Uploads } from './types';
export { useUpload } from './useUpload';
