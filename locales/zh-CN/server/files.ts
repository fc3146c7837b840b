export const files = {
  'files.fileTooLarge': '文件超过 {megabytes} MB，请拆分或压缩后再试。',
  'files.emptyFile': '文件是空的。',
  'files.unsupportedFile': '文件内容不是 PDF，也不是 PNG、JPEG、HEIC、WebP 或 GIF 图片。',
  'files.damagedInTransit': '收到的文件与校验值不符，请重新上传。',
  'files.tooManyUnattached': '您已有 {limit} 个未使用的上传文件，它们会在一天后清除。',
  'files.storageFull': '你在过去一年里存储的文件已达 {gigabytes} GB 的上限。请删除不再需要的草稿。',
  'files.unknownUpload': '有文件已不在服务器上，请移除后重新上传。',
  'files.wrongKindOfFile': '此处不能使用“{name}”这种类型的文件。',
};
