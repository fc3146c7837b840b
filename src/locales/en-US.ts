import { approvals } from './en-US/approvals';
import { audit } from './en-US/audit';
import { auth } from './en-US/auth';
import { budgets } from './en-US/budgets';
import { common } from './en-US/common';
import { data } from './en-US/data';
import { dataRow } from './en-US/dataRow';
import { delegations } from './en-US/delegations';
import { departments } from './en-US/departments';
import { exporting } from './en-US/exports';
import { heatmap } from './en-US/heatmap';
import { home } from './en-US/home';
import { hours } from './en-US/hours';
import { imports } from './en-US/imports';
import { notifications } from './en-US/notifications';
import { palette } from './en-US/palette';
import { paymentList } from './en-US/paymentList';
import { payments } from './en-US/payments';
import { people } from './en-US/people';
import { projects } from './en-US/projects';
import { roles } from './en-US/roles';
import { settings } from './en-US/settings';
import { setup } from './en-US/setup';
import { shell } from './en-US/shell';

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
