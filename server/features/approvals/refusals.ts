import { approvalLimits } from '../../../contract/limits';
import { Refusal, refusalAt } from '../../platform/refusal';

export function notYourTurn(): Refusal {
  return new Refusal('forbidden', {
    'en-US': 'This step is for somebody else to take.',
    'zh-CN': '这一步应由其他人处理。',
  });
}

export function notWaiting(): Refusal {
  return new Refusal('wrongStatus', {
    'en-US': 'This no longer waits for a decision.',
    'zh-CN': '该事项已不再等待审批。',
  });
}

export function cannotBeRefused(): Refusal {
  return new Refusal('wrongStatus', {
    'en-US': 'This type of request can be returned, but not refused.',
    'zh-CN': '此类申请只能退回，不能拒绝。',
  });
}

export function alreadyInRound(name: string): Refusal {
  return refusalAt('personId', 'invalid', {
    'en-US': `${name} already has a step in this round, and nobody approves twice. Choose somebody else.`,
    'zh-CN': `${name} 已在本轮审批中，同一人不能审批两次，请选择其他人。`,
  });
}

export function notSelfOrRequester(): Refusal {
  return refusalAt('personId', 'invalid', {
    'en-US': 'Choose somebody other than yourself and the requester.',
    'zh-CN': '请选择您本人和申请人以外的人员。',
  });
}

export function comesBackByDelegation(name: string): Refusal {
  return refusalAt('personId', 'invalid', {
    'en-US': `${name} has delegated to you, so the step would come to you. Choose somebody else.`,
    'zh-CN': `${name} 已委托您代为审批，这一步会回到您本人，请选择其他人。`,
  });
}

export function mayNotRead(name: string): Refusal {
  return refusalAt('personId', 'invalid', {
    'en-US': `${name}'s roles don't let them open this type of request. Choose somebody else.`,
    'zh-CN': `${name} 的角色无法查看此类申请，请选择其他人。`,
  });
}

export function tooManySteps(): Refusal {
  return new Refusal('limitReached', {
    'en-US': `Approvers can be added until a round has ${approvalLimits.roundSteps} steps.`,
    'zh-CN': `每轮审批达到 ${approvalLimits.roundSteps} 步后不能再加签。`,
  });
}

export function builtInStepsChanged(): Refusal {
  return refusalAt('steps', 'invalid', {
    'en-US': "Keep the built-in steps, each once, and finance's handling first. Add others around the heads.",
    'zh-CN': '内置步骤须各保留一次，且财务受理须排在最前；其他步骤可加在部门负责人之前或之后。',
  });
}

export function unknownRole(field: string): Refusal {
  return refusalAt(field, 'invalid', {
    'en-US': 'This role no longer exists. Choose another.',
    'zh-CN': '该角色已不存在，请重新选择。',
  });
}
