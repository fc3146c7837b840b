export const delegations = {
  'delegations.toSelf': '请选择您本人以外的人员。',
  'delegations.endPassed': '该日期已经过去。',
};
