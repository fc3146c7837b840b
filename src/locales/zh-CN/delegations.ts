import type { delegations as english } from '../en-US/delegations';

export const delegations: typeof english = {
  'delegations.field.delegate': '受托人',
  'delegations.field.types': '委托范围',
  'delegations.field.startsOn': '开始日期',
  'delegations.field.endsOn': '结束日期',
  'delegations.description': '审批人不在时，可以委托同事代为审批。',
  'delegations.approver': '委托人',
  'delegations.state': '状态',
  'delegations.state.active': '生效中',
  'delegations.state.upcoming': '未开始',
  'delegations.add': '委托审批',
  'delegations.empty': '暂无与您有关的委托',
  'delegations.end': '结束',
  'delegations.end.title': '结束对 {name} 的委托？',
  'delegations.delegate.required': '请选择受托人。',
  'delegations.types.required': '请至少选择一种类型。',
  'delegations.day.required': '请选择日期。',
};
