export const approvals = {
  'approvals.nudgedToday': '每天只能催办一次。',
  'approvals.notYourTurn': '这一步应由其他人处理。',
  'approvals.notWaiting': '该事项已不再等待审批。',
  'approvals.cannotBeRefused': '此类申请只能退回，不能拒绝。',
  'approvals.alreadyInRound': '{name} 已在本轮审批中，同一人不能审批两次，请选择其他人。',
  'approvals.notSelfOrRequester': '请选择您本人和申请人以外的人员。',
  'approvals.comesBackByDelegation': '{name} 已委托您代为审批，这一步会回到您本人，请选择其他人。',
  'approvals.mayNotRead': '{name} 的角色无法查看此类申请，请选择其他人。',
  'approvals.tooManySteps': '每轮审批达到 {limit} 步后不能再加签。',
  'approvals.builtInStepsChanged': '内置步骤须各保留一次，且财务受理须排在最前；其他步骤可加在部门负责人之前或之后。',
  'approvals.unknownRole': '该角色已不存在，请重新选择。',
};
