import { approvals } from './zh-CN/approvals';
import { audit } from './zh-CN/audit';
import { auth } from './zh-CN/auth';
import { budgets } from './zh-CN/budgets';
import { common } from './zh-CN/common';
import { data } from './zh-CN/data';
import { dataRow } from './zh-CN/dataRow';
import { delegations } from './zh-CN/delegations';
import { departments } from './zh-CN/departments';
import { exporting } from './zh-CN/exports';
import { heatmap } from './zh-CN/heatmap';
import { home } from './zh-CN/home';
import { hours } from './zh-CN/hours';
import { imports } from './zh-CN/imports';
import { notifications } from './zh-CN/notifications';
import { palette } from './zh-CN/palette';
import { paymentList } from './zh-CN/paymentList';
import { payments } from './zh-CN/payments';
import { people } from './zh-CN/people';
import { projects } from './zh-CN/projects';
import { roles } from './zh-CN/roles';
import { settings } from './zh-CN/settings';
import { setup } from './zh-CN/setup';
import { shell } from './zh-CN/shell';

export default {
  ...approvals,
  ...audit,
  ...auth,
  ...common,
  ...data,
  ...budgets,
  ...departments,
  ...projects,
  ...delegations,
  ...dataRow,
  ...exporting,
  ...heatmap,
  ...home,
  ...hours,
  ...imports,
  ...notifications,
  ...palette,
  ...paymentList,
  ...payments,
  ...people,
  ...roles,
  ...settings,
  ...setup,
  ...shell,
};
