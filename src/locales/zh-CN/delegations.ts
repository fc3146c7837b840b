import type { delegations as english } from '../en-US/delegations';

export const delegations: typeof english = {
  'delegations.field.delegate': '受托人',
  'delegations.field.startsOn': '开始日期',
  'delegations.field.endsOn': '结束日期',
};
