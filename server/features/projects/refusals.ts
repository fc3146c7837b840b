import { words } from '../../../contract/language';
import { budgetLimits } from '../../../contract/limits';
import { refuseViolations } from '../../platform/database/errors';
import { formatAmount } from '../../platform/money';
import { endsBeforeStart, Refusal, refusalAt } from '../../platform/refusal';
import type { BudgetLineRow } from './tables';

export function ownerOutOfScope(): Refusal {
  return refusalAt('ownerId', 'forbidden', {
    'en-US': 'Choose an owner for whom you may create projects.',
    'zh-CN': '您无权为此人创建项目，请选择其他负责人。',
  });
}

export function projectArchived(): Refusal {
  return new Refusal('forbidden', {
    'en-US': 'This project is archived. Restore it before changing it.',
    'zh-CN': '项目已归档，请先恢复再修改。',
  });
}

export function projectNotArchived(): Refusal {
  return new Refusal('forbidden', {
    'en-US': "This project isn't archived, so there is nothing to restore.",
    'zh-CN': '项目未归档，无需恢复。',
  });
}

export function lineLocked(field: string, title: string): Refusal {
  return refusalAt(field, 'forbidden', {
    'en-US': `“${title}” is locked. Ask finance to change it.`,
    'zh-CN': `“${title}”已锁定，请联系财务修改。`,
  });
}

export const secondPersonNeeded = words(
  'Adding to a locked budget, or unlocking it, takes somebody from finance other than the person who locked it.',
  '追加或解锁已锁定的预算，须由锁定人以外的财务人员操作。',
);

export function unknownLine(field: string): Refusal {
  return refusalAt(field, 'invalid', {
    'en-US': "This line isn't in the project's budget, or is given twice.",
    'zh-CN': '该预算行不属于此项目，或重复出现。',
  });
}

export function lineInUse(): Refusal {
  return new Refusal('inUse', {
    'en-US': "A budget line that a payment request names, even a draft or a withdrawn one, can't be deleted.",
    'zh-CN': '已有付款申请（含草稿或已撤回的）使用该预算行，因此不能删除。',
  });
}

export function belowSpending({ title, committed, paid }: BudgetLineRow): Refusal {
  const [open, closed] = [formatAmount(committed), formatAmount(paid)];
  return refusalAt('amount', 'overBudget', {
    'en-US': `“${title}” must still cover the ${open} that is committed and the ${closed} that is paid.`,
    'zh-CN': `“${title}”的金额不能低于已占用的 ${open} 与已支付的 ${closed} 之和。`,
  });
}

export function budgetFull(): Refusal {
  return new Refusal('limitReached', {
    'en-US': `A budget has at most ${budgetLimits.lines} lines.`,
    'zh-CN': `每个预算最多 ${budgetLimits.lines} 行。`,
  });
}

export const refuseProjectViolations = refuseViolations({
  projects_code_unique: () =>
    refusalAt('code', 'duplicate', {
      'en-US': 'Another project has this code; upper and lower case count as the same.',
      'zh-CN': '该编号已被其他项目使用（不区分大小写）。',
    }),
  projects_dates_in_order: endsBeforeStart,
});
