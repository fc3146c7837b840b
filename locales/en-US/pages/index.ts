// Written by `npm run generate`. Don't edit it.
// biome-ignore-all assist/source/organizeImports: generated.
import { approvals } from './approvals';
import { audit } from './audit';
import { auth } from './auth';
import { budgets } from './budgets';
import { common } from './common';
import { data } from './data';
import { dataRow } from './dataRow';
import { delegations } from './delegations';
import { departments } from './departments';
import { exporting } from './exports';
import { heatmap } from './heatmap';
import { home } from './home';
import { hours } from './hours';
import { imports } from './imports';
import { notifications } from './notifications';
import { palette } from './palette';
import { paymentList } from './paymentList';
import { payments } from './payments';
import { people } from './people';
import { personPage } from './personPage';
import { projects } from './projects';
import { roles } from './roles';
import { settings } from './settings';
import { setup } from './setup';
import { shell } from './shell';

export default {
  ...approvals,
  ...audit,
  ...auth,
  ...budgets,
  ...common,
  ...data,
  ...dataRow,
  ...delegations,
  ...departments,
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
  ...personPage,
  ...projects,
  ...roles,
  ...settings,
  ...setup,
  ...shell,
};
