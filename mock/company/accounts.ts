import type { DemoInfo } from '../../contract/demo';

export const demoAccounts: DemoInfo['accounts'] = [
  { role: 'administrator', mobile: '13800000001' },
  { role: 'departmentHead', mobile: '13800000002' },
  { role: 'finance', mobile: '13800000003' },
  { role: 'hr', mobile: '13800000004' },
  { role: 'employee', mobile: '13800000005' },
];
