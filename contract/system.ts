import { z } from 'zod';
import type { Routes } from './route';

export const systemRoutes = {
  'GET /health': {
    summary: 'Whether the server can reach its database',
    access: 'public',
    reply: z.object({ status: z.literal('ok') }),
  },
  'GET /openapi.json': { summary: 'This document', access: 'public', reply: 'application/json' },
  'GET /events': {
    summary: 'Server-sent events that name each topic in which something in scope has changed',
    access: 'signedIn',
    reply: 'text/event-stream',
  },
} satisfies Routes;
