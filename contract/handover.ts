import { z } from 'zod';
import { reference } from './fields';
import { requestLimits } from './limits';
import { idList } from './lists';
import type { Routes } from './route';

const handover = z.object({
  departments: z.array(reference).describe('Those that they head. The head above takes their steps'),
  projects: z.int().describe('Those that they own, unless archived'),
  steps: z.int().describe('Approvals that wait for them, now or later in a chain'),
  stuckSteps: z.int().describe('Open steps of a role, finance or the fallback that nobody else may take'),
  routes: z.int().describe('Approval routes that name them'),
  delegations: z.int().describe('Present and future ones, from them or to them'),
  openPayments: z.int().describe('Their requests that are submitted and not yet paid. These go on'),
  returnedPayments: z.int().describe('Finance can cancel these'),
  drafts: z.int(),
});

export type Handover = z.output<typeof handover>;

export const handoverRoutes = {
  'GET /handover': {
    summary: 'Say what these people would leave behind if they were deactivated',
    access: ['people.write'],
    query: z.object({ personIds: idList(requestLimits.bulkRecords).describe('Separated by commas') }),
    reply: handover,
  },
} satisfies Routes;
