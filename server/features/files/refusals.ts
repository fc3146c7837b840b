import { fileLimits } from '../../../contract/limits';
import { Refusal, refusalAt } from '../../platform/refusal';

export function fileTooLarge(maxBytes: number): Refusal {
  const megabytes = maxBytes / 2 ** 20;
  return new Refusal('tooLarge', {
    'en-US': `The file is larger than ${megabytes} MB. Split it, or save it smaller.`,
    'zh-CN': `文件超过 ${megabytes} MB，请拆分或压缩后再试。`,
  });
}

export function emptyFile(): Refusal {
  return new Refusal('invalid', { 'en-US': 'The file is empty.', 'zh-CN': '文件是空的。' });
}

export function unsupportedFile(): Refusal {
  return new Refusal('unsupportedType', {
    'en-US': 'This is neither a PDF nor a PNG, JPEG, HEIC, WebP or GIF picture, whatever its name says.',
    'zh-CN': '文件内容不是 PDF，也不是 PNG、JPEG、HEIC、WebP 或 GIF 图片。',
  });
}

export function damagedInTransit(): Refusal {
  return refusalAt('md5', 'invalid', {
    'en-US': "The file that arrived doesn't match its checksum. Upload it again.",
    'zh-CN': '收到的文件与校验值不符，请重新上传。',
  });
}

export function tooManyUnattached(): Refusal {
  return new Refusal('limitReached', {
    'en-US': `You have ${fileLimits.unattached} uploads that belong to no record. They are cleared after a day.`,
    'zh-CN': `您已有 ${fileLimits.unattached} 个未使用的上传文件，它们会在一天后清除。`,
  });
}

export function unknownUpload(field: string): Refusal {
  return refusalAt(field, 'invalid', {
    'en-US': 'One of these files is no longer on the server. Remove it and upload it again.',
    'zh-CN': '有文件已不在服务器上，请移除后重新上传。',
  });
}

export function wrongKindOfFile(field: string, name: string): Refusal {
  return refusalAt(field, 'unsupportedType', {
    'en-US': `“${name}” is a kind of file that can't be used here.`,
    'zh-CN': `此处不能使用“${name}”这种类型的文件。`,
  });
}
