export const texts = {
  'en-US': {
    chooseFiles: 'Choose files, or drop or paste them here',
    choosePicture: 'Choose a picture, or drop or paste it here',
    limits: (types: string, size: string): string => `${types}; up to ${size}`,
    preview: 'Preview',
    held: 'Not uploaded yet',
    cancelled: 'Cancelled',
    failed: 'The upload failed.',
    unreadable: 'The file couldn’t be read. Choose it again.',
    empty: 'The file is empty.',
    tooLarge: (size: string): string => `The file is larger than ${size}.`,
    tooMany: (count: number): string => `There is room for only ${count} files.`,
    wrongType: (types: string): string => `Only these kinds of file can be used: ${types}.`,
    uploading: (name: string): string => `Uploading ${name}`,
    cancel: (name: string): string => `Cancel ${name}`,
    retry: (name: string): string => `Retry ${name}`,
    remove: (name: string): string => `Remove ${name}`,
  },
  'zh-CN': {
    chooseFiles: '选择文件，或拖放、粘贴到此处',
    choosePicture: '选择图片，或拖放、粘贴到此处',
    limits: (types: string, size: string): string => `${types}；不超过 ${size}`,
    preview: '预览',
    held: '尚未上传',
    cancelled: '已取消',
    failed: '上传失败。',
    unreadable: '无法读取文件，请重新选择。',
    empty: '文件是空的。',
    tooLarge: (size: string): string => `文件超过 ${size}。`,
    tooMany: (count: number): string => `最多只能添加 ${count} 个文件。`,
    wrongType: (types: string): string => `仅支持以下类型：${types}。`,
    uploading: (name: string): string => `正在上传 ${name}`,
    cancel: (name: string): string => `取消上传 ${name}`,
    retry: (name: string): string => `重试 ${name}`,
    remove: (name: string): string => `移除 ${name}`,
  },
};

/** `PNG, PDF` for `image/png` and `.pdf`. */
export function nameTypes(types: readonly string[]): string {
  return types.map((type) => type.replace(/^\.|.*\//, '').toUpperCase()).join(', ');
}
