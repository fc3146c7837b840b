export const departments = {
  'departments.unknownDepartment': '该部门已不存在，请重新选择。',
  'departments.parentOutOfScope': '请选择由您管理的部门。',
  'departments.cycle': '不能把部门移到它自己或它的下级之下。',
  'departments.ownChain': '您自己的申请会经过该部门，其上级、负责人和审批额度须由该部门以外的人修改。',
  'departments.tooDeep': '部门最多 {limit} 层。',
  'departments.tooMany': '部门总数不能超过 {limit} 个。',
  'departments.branchChanged': '该部门的下级刚有增减，请核对后再删除。',
  'departments.destinationNeeded': '仍有人员属于这些部门，请为他们选择一个不会被删除的部门。',
  'departments.nameTaken': '同一上级下已有同名部门。',
};
