export const hours = {
  'hours.weekApproved': '本周工时已批准并锁定，如需修改请让审批人退回。',
  'hours.weekSubmitted': '本周工时已提交，请先撤回再修改。',
  'hours.wrongStatus': '本周工时处于当前状态时不能进行此操作。',
  'hours.ownWeek': '不能审批或退回自己的工时。',
  'hours.misplacedEntry': '每个项目每天只能填写一条，且日期须在本周内。',
  'hours.dayTooLong': '这样 {day} 的工时将达到 {total}，一天不能超过 24 小时。',
  'hours.tooManyProjects': '一周最多填写 {limit} 个项目。',
  'hours.projectClosed': '只能向您可以查看且未归档的项目填写工时。',
  'hours.summary.title': '{year} 年第 {week} 周',
  'hours.summary.figure': '{hours} 小时',
  'hours.summary.details': '{start} 至 {end}',
};
