import type { Localized } from '../../../contract/language';
import { Refusal } from '../../platform/refusal';

export function rowsRefused(count: number): Refusal {
  return new Refusal('invalid', {
    'en-US': `${count === 1 ? '1 row is' : `${count} rows are`} refused, so nothing was imported. Correct the file, or skip refused rows.`,
    'zh-CN': `有 ${count} 行被拒绝，因此未导入任何内容。请修改文件，或选择跳过被拒绝的行。`,
  });
}

export function changedMeanwhile(): Refusal {
  return new Refusal('stale', {
    'en-US': 'Somebody changed one of these records during the import, so nothing was imported. Run it again.',
    'zh-CN': '导入期间有人修改了相关记录，因此未导入任何内容，请重新导入。',
  });
}

export function anotherImportRuns(): Refusal {
  return new Refusal('inUse', {
    'en-US': 'Another import is running. Try again when it has finished.',
    'zh-CN': '另一项导入正在进行，请等它结束后再试。',
  });
}

export const interrupted: Localized = {
  'en-US': 'The import was cut off, so nothing was imported. Run it again.',
  'zh-CN': '导入被中断，未导入任何内容，请重新导入。',
};
