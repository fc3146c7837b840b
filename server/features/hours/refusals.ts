import type { TimesheetStatus } from '../../../contract/choices';
import { formatClock } from '../../../contract/durations';
import { hoursLimits } from '../../../contract/limits';
import { Refusal, refusalAt } from '../../platform/refusal';

export function weekClosed(status: TimesheetStatus): Refusal {
  return new Refusal(
    'wrongStatus',
    status === 'approved'
      ? {
          'en-US': 'This week is approved and locked. Its approver can return it.',
          'zh-CN': '本周工时已批准并锁定，如需修改请让审批人退回。',
        }
      : {
          'en-US': 'This week is submitted. Withdraw it before changing it.',
          'zh-CN': '本周工时已提交，请先撤回再修改。',
        },
  );
}

export function wrongStatus(): Refusal {
  return new Refusal('wrongStatus', {
    'en-US': "This can't be done to a week in its present status.",
    'zh-CN': '本周工时处于当前状态时不能进行此操作。',
  });
}

export function ownWeek(): Refusal {
  return new Refusal('forbidden', {
    'en-US': 'Nobody approves or returns their own week.',
    'zh-CN': '不能审批或退回自己的工时。',
  });
}

export function misplacedEntry(field: string): Refusal {
  return refusalAt(field, 'invalid', {
    'en-US': 'Give each project and day once, and only days of this week.',
    'zh-CN': '每个项目每天只能填写一条，且日期须在本周内。',
  });
}

export function dayTooLong(field: string, day: string, minutes: number): Refusal {
  const total = formatClock(minutes);
  return refusalAt(field, 'limitReached', {
    'en-US': `This would make ${total} hours on ${day}. A day has at most 24.`,
    'zh-CN': `这样 ${day} 的工时将达到 ${total}，一天不能超过 24 小时。`,
  });
}

export function tooManyProjects(): Refusal {
  return new Refusal('limitReached', {
    'en-US': `A week holds hours on at most ${hoursLimits.projectsPerWeek} projects.`,
    'zh-CN': `一周最多填写 ${hoursLimits.projectsPerWeek} 个项目。`,
  });
}

export function projectClosed(field: string): Refusal {
  return refusalAt(field, 'invalid', {
    'en-US': "Hours go to a project that you may see, and that isn't archived.",
    'zh-CN': '只能向您可以查看且未归档的项目填写工时。',
  });
}
