import { z } from 'zod';
import type { Routes } from './route';

const sender = z.enum(['log', 'aliyun', 'twilio']).describe('`log` sends nothing');

const setup = z.object({
  sender,
  isDemo: z.boolean(),
  done: z.object({
    settings: z.boolean().describe('They have been saved'),
    sms: z.boolean().describe('The gateway has accepted a test message'),
    people: z.boolean().describe('There is somebody besides administrators'),
    project: z.boolean(),
  }),
});

export type Setup = z.output<typeof setup>;

export const setupRoutes = {
  'GET /setup': { summary: 'Say how far a new installation is set up', access: ['settings.manage'], reply: setup },
  'POST /setup/test-message': {
    summary: 'Send a made-up code to my own number, and wait for the gateway. The code signs nobody in',
    access: ['settings.manage'],
    noTransaction: true,
    reply: z.object({ sender, code: z.string() }),
  },
} satisfies Routes;
