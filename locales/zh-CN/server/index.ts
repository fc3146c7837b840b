// Written by `npm run generate`. Don't edit it.
// biome-ignore-all assist/source/organizeImports: generated.
import type english from '../../en-US/server';
import pages from '../pages';
import { approvals } from './approvals';
import { auth } from './auth';
import { data } from './data';
import { delegations } from './delegations';
import { departments } from './departments';
import { errors } from './errors';
import { exporting } from './exports';
import { files } from './files';
import { hours } from './hours';
import { importReader } from './importReader';
import { imports } from './imports';
import { notifications } from './notifications';
import { payments } from './payments';
import { people } from './people';
import { projects } from './projects';
import { query } from './query';
import { roles } from './roles';
import { settings } from './settings';
import { validation } from './validation';

export default {
  ...pages,
  ...approvals,
  ...auth,
  ...data,
  ...delegations,
  ...departments,
  ...errors,
  ...exporting,
  ...files,
  ...hours,
  ...importReader,
  ...imports,
  ...notifications,
  ...payments,
  ...people,
  ...projects,
  ...query,
  ...roles,
  ...settings,
  ...validation,
} satisfies typeof english;
