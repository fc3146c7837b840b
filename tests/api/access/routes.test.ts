import { randomUUID } from 'node:crypto';
import { type Api, routes } from '../../../contract';
import { type BuiltInRole, builtInRoles } from '../../../contract/permissions';
import { type RouteKey, splitRouteKey, uploadMediaType } from '../../../contract/route';
import {
  addDepartment,
  addPerson,
  addRole,
  as,
  eventually,
  md5Of,
  nobody,
  onCleanUp,
  readReply,
  receiveCode,
  somePdf,
  somePng,
  sql,
  startForAllTests,
  startServer,
  type TestDepartment,
  type TestPerson,
  uploadedId,
} from '../../support/api';
import { browseForAllTests, rowOf, tablePath } from '../../support/api/data';
import { entry, monday } from '../../support/api/hours';
import { uploadForImport } from '../../support/api/imports';
import { daysFromToday } from '../../support/api/payments';
import { createMailServer } from '../../support/smtp';

interface Request {
  params?: Record<string, string | number>;
  query?: string;
  body?: object;
  file?: Buffer;
}

interface Row {
  allows: readonly (BuiltInRole | 'nobody')[];
  /** Prepares a request that nothing but the caller's role can stand in the way of. */
  request?: (caller: TestPerson) => Promise<Request>;
}

const anybody = ['nobody', ...builtInRoles] as const;
const signedIn = builtInRoles;
const personnel = ['administrator', 'hr'] as const;
const administrators = ['administrator'] as const;

let department: TestDepartment;
let administrator: TestPerson;

const addColleague = (fields = {}) => addPerson({ department, ...fields });
const about = ({ id }: { id: number }, body?: object) => ({ params: { id }, body });

const lineFields = { title: 'Travel', category: 'travel', amount: '1000' };
const projectFields = ({ id }: TestPerson) => ({
  name: 'Atlas',
  code: `custom_${id}`,
  ownerId: id,
  lines: [lineFields],
});
const asAdministrator = async (path: string, body?: object) => (await as(administrator).post(path, body)).data;
const projectOf = (owner: TestPerson) => asAdministrator('/projects', projectFields(owner));
const lineOf = async (owner: TestPerson) => (await projectOf(owner)).budget.lines[0];

const paymentFields = async (caller: TestPerson) => ({
  budgetLineId: (await lineOf(caller)).id,
  purpose: 'Tickets',
  amount: '10',
  payee: 'Rail Ltd',
  account: '6200',
});

/** A caller without roles can't draft one, and is turned away before any is looked for. */
async function draftOf(caller: TestPerson, more = {}) {
  const { data } = await as(caller).post('/payments', { ...(await paymentFields(caller)), ...more });
  return { id: data.id ?? 1 };
}

async function delegationFields({ id, name }: TestPerson) {
  await asAdministrator('/departments', { name, headId: id });
  return { delegateId: (await addColleague()).id, startsOn: daysFromToday(1), endsOn: daysFromToday(2) };
}

/** A week that waits for the caller as its head, or else the caller's own. */
async function waitingWeek(caller: TestPerson, { isOwn = false } = {}) {
  const team = await addDepartment(`Team of ${caller.name}`, department);
  await sql('update departments set head_id = $1 where id = $2', caller.id, team.id);
  const worker = isOwn ? caller : await addPerson({ department: team });
  const { data } = await as(worker).post(`/hours/${worker.id}/weeks/${monday}/submit`, { version: 0 });
  return { params: { type: 'timesheets', id: data.id ?? 1 } };
}

async function withColleague(caller: TestPerson) {
  return { ...(await waitingWeek(caller)), body: { personId: (await addColleague()).id } };
}

const weekOf = ({ id }: TestPerson) => ({ personId: id, day: monday });

async function importOf(caller: TestPerson) {
  await eventually(async () => expect(await sql("select from imports where status = 'running'")).toEqual([]));
  const { data } = await uploadForImport(caller, 'hours', ['Name,Date,Hours', 'Ada,2026-03-02,8']);
  return { params: { id: data.id ?? randomUUID() } };
}

const onTags = (body?: object) => ({ params: { source: 'shop', table: 'tags' }, body });

async function onTag() {
  const { key, version } = await rowOf('tags');
  return { ...onTags(), query: `key=${key}&version=${version}&column=id` };
}

/** Who may call what. It is written out, not derived from the contract, so that a slip there shows here. */
const table: Record<keyof Api, Row> = {
  'GET /health': { allows: anybody },
  'GET /openapi.json': { allows: anybody },
  'GET /events': { allows: signedIn },

  'POST /send/smscode': { allows: anybody, request: async ({ mobile }) => ({ body: { mobile } }) },
  'POST /login': {
    allows: anybody,
    request: async ({ mobile }) => ({ body: { mobile, code: await receiveCode(mobile) } }),
  },
  'POST /logout': { allows: signedIn },
  'GET /me': { allows: signedIn },
  'GET /sessions': { allows: signedIn },
  'DELETE /sessions/:id': { allows: signedIn, request: async ({ sessionId }) => ({ params: { id: sessionId } }) },
  'GET /sms-failures': { allows: administrators },

  'GET /people': { allows: signedIn },
  'GET /people/:id': { allows: signedIn, request: async () => about(await addColleague()) },
  'POST /people': { allows: personnel, request: async () => ({ body: { name: 'Ada' } }) },
  'PATCH /people/:id': {
    allows: personnel,
    request: async () => about(await addColleague(), { version: 1, title: 'Lead' }),
  },
  'PUT /people/:id/grade': {
    allows: personnel,
    request: async () => about(await addColleague(), { version: 1, grade: 5 }),
  },
  'GET /people/:id/avatar/:fileId': {
    allows: signedIn,
    request: async ({ id }) => {
      const fileId = await uploadedId(administrator, somePng());
      await as(administrator).put(`/people/${id}/avatar`, { fileId });
      return { params: { id, fileId } };
    },
  },
  'PUT /people/:id/avatar': { allows: signedIn, request: async (caller) => about(caller, { fileId: null }) },
  'POST /people/deactivate': {
    allows: personnel,
    request: async () => ({ body: { ids: [(await addColleague()).id] } }),
  },
  'POST /people/:id/reactivate': {
    allows: personnel,
    request: async () => about(await addColleague({ active: false })),
  },

  'GET /departments': { allows: signedIn },
  'GET /departments/tree': { allows: signedIn },
  'POST /departments': { allows: personnel, request: async ({ name }) => ({ body: { name } }) },
  'PATCH /departments/:id': {
    allows: [...personnel, 'finance'],
    request: async ({ name }) => about(await addDepartment(name), { version: 1 }),
  },
  'GET /departments/:id/branch': { allows: personnel, request: async () => about(department) },
  'DELETE /departments/:id': {
    allows: personnel,
    request: async ({ name }) => ({ ...about(await addDepartment(name)), query: 'version=1&departments=1' }),
  },

  'GET /projects': { allows: signedIn },
  'GET /projects/:id': { allows: signedIn, request: async (caller) => about(await projectOf(caller)) },
  'GET /projects/code-proposal': { allows: signedIn },
  'POST /projects': {
    allows: ['administrator', 'departmentHead'],
    request: async (caller) => ({ body: projectFields(caller) }),
  },
  'PATCH /projects/:id': {
    allows: signedIn,
    request: async (caller) => {
      const project = await projectOf(caller);
      return about(project, { version: project.version, status: 'onHold' });
    },
  },
  'POST /projects/:id/archive': { allows: signedIn, request: async (caller) => about(await projectOf(caller)) },
  'POST /projects/:id/restore': {
    allows: signedIn,
    request: async (caller) => about(await asAdministrator(`/projects/${(await projectOf(caller)).id}/archive`)),
  },
  'POST /projects/:id/budget-lines': {
    allows: signedIn,
    request: async (caller) => about(await projectOf(caller), lineFields),
  },
  'PATCH /budget-lines/:id': {
    allows: signedIn,
    request: async (caller) => about(await lineOf(caller), { version: 1, amount: '5' }),
  },
  'DELETE /budget-lines/:id': {
    allows: signedIn,
    request: async (caller) => ({ ...about(await lineOf(caller)), query: 'version=1' }),
  },

  'GET /payments': { allows: signedIn },
  'GET /payments/chain': { allows: signedIn, request: async () => ({ query: 'amount=10' }) },
  'GET /payments/:id': { allows: signedIn, request: async (caller) => about(await draftOf(caller)) },
  'GET /payments/:id/receipts/:fileId': {
    allows: signedIn,
    request: async (caller) => {
      const fileId = await uploadedId(caller);
      return { params: { ...(await draftOf(caller, { receiptIds: [fileId] })), fileId } };
    },
  },
  'POST /payments': { allows: signedIn, request: async (caller) => ({ body: await paymentFields(caller) }) },
  'PATCH /payments/:id': {
    allows: signedIn,
    request: async (caller) => about(await draftOf(caller), { version: 1, amount: '5' }),
  },
  'DELETE /payments/:id': {
    allows: signedIn,
    request: async (caller) => ({ ...about(await draftOf(caller)), query: 'version=1' }),
  },
  'POST /payments/:id/comments': {
    allows: signedIn,
    request: async (caller) => about(await draftOf(caller), { comment: 'Urgent' }),
  },
  'POST /payments/:id/:action': {
    allows: signedIn,
    request: async (caller) => ({ params: { ...(await draftOf(caller)), action: 'submit' }, body: { version: 1 } }),
  },
  'POST /payments/bulk': {
    allows: signedIn,
    request: async () => ({ body: { action: 'approve', items: [{ id: 1, version: 1 }] } }),
  },

  'GET /inbox': { allows: signedIn },
  'POST /inbox/decisions': {
    allows: signedIn,
    request: async () => ({ body: { decision: 'approve', items: [{ id: 1 }] } }),
  },
  'GET /approvals/stuck': { allows: administrators },
  'GET /approvals/:type/:id': { allows: signedIn, request: (caller) => waitingWeek(caller) },
  'POST /approvals/:type/:id/comments': {
    allows: signedIn,
    request: async (caller) => ({ ...(await waitingWeek(caller)), body: { comment: 'Why?' } }),
  },
  'POST /approvals/:type/:id/approvers': { allows: signedIn, request: withColleague },
  'POST /approvals/:type/:id/copies': { allows: signedIn, request: withColleague },
  'POST /approvals/:type/:id/nudge': { allows: signedIn, request: (caller) => waitingWeek(caller, { isOwn: true }) },
  'POST /approvals/:type/:id/reassign': {
    allows: administrators,
    async request(caller) {
      const { params, body } = await withColleague(caller);
      const [{ stepId }] = await sql('select max(id) as "stepId" from approval_steps');
      return { params, body: { ...body, stepId, comment: 'Away' } };
    },
  },
  'GET /approval-routes': { allows: administrators },
  'PUT /approval-routes/:type': {
    allows: administrators,
    request: async () => ({ params: { type: 'timesheets' }, body: { version: 1, steps: [{ kind: 'heads' }] } }),
  },
  'POST /approval-routes/:type/example': {
    allows: administrators,
    request: async ({ id }) => ({
      params: { type: 'timesheets' },
      body: { steps: [{ kind: 'heads' }], requesterId: id, amount: '40' },
    }),
  },
  'GET /handover': { allows: personnel, request: async ({ id }) => ({ query: `personIds=${id}` }) },

  'GET /notifications': { allows: signedIn },
  'GET /notifications/unread': { allows: signedIn },
  'POST /notifications/read': { allows: signedIn, request: async () => ({ body: {} }) },
  'GET /notifications/preferences': { allows: signedIn },
  'PATCH /notifications/preferences': { allows: signedIn, request: async () => ({ body: { mail: 'daily' } }) },
  'GET /mail/failures': { allows: administrators },

  'GET /delegations': { allows: signedIn },
  'POST /delegations': { allows: signedIn, request: async (caller) => ({ body: await delegationFields(caller) }) },
  'DELETE /delegations/:id': {
    allows: signedIn,
    request: async (caller) => about((await as(caller).post('/delegations', await delegationFields(caller))).data),
  },

  'GET /hours/:personId/weeks': { allows: signedIn, request: async ({ id }) => ({ params: { personId: id } }) },
  'GET /hours/:personId/weeks/:day': { allows: signedIn, request: async (caller) => ({ params: weekOf(caller) }) },
  'PATCH /hours/:personId/weeks/:day': {
    allows: signedIn,
    request: async (caller) => ({
      params: weekOf(caller),
      body: { entries: [entry((await projectOf(caller)).id, monday, 8)] },
    }),
  },
  'POST /hours/:personId/weeks/:day/:action': {
    allows: signedIn,
    request: async (caller) => ({ params: { ...weekOf(caller), action: 'submit' }, body: { version: 0 } }),
  },
  'GET /hours/waiting': { allows: signedIn },
  'POST /hours/bulk': {
    allows: signedIn,
    request: async () => ({ body: { action: 'approve', items: [{ id: 1, version: 1 }] } }),
  },
  'GET /hours/missing': { allows: signedIn },
  'GET /hours/heatmap': { allows: signedIn },

  'POST /files': {
    allows: signedIn,
    request: async () => {
      const file = somePdf();
      return { query: `name=a.pdf&md5=${md5Of(file)}`, file };
    },
  },

  'GET /exports/people': { allows: signedIn },
  'GET /exports/projects': { allows: signedIn },
  'GET /exports/payments': { allows: signedIn },
  'GET /exports/hours': { allows: signedIn },
  'GET /exports/heatmap': { allows: signedIn },
  'GET /exports/heatmap/hours': { allows: signedIn },
  'GET /exports/audit': { allows: administrators },
  'GET /imports/template': { allows: signedIn, request: async () => ({ query: 'kind=hours&format=csv' }) },
  'POST /imports': {
    allows: personnel,
    request: async () => ({ query: 'kind=people&name=a.csv', file: Buffer.from('Name\nAda') }),
  },
  'POST /imports/:id/preview': { allows: signedIn, request: importOf },
  'POST /imports/:id/run': { allows: signedIn, request: importOf },
  'GET /imports/:id': { allows: signedIn, request: importOf },
  'GET /imports/:id/refused': { allows: signedIn, request: importOf },

  'GET /roles': { allows: personnel },
  'POST /roles': { allows: administrators, request: async () => ({ body: { name: 'Auditor', grants: {} } }) },
  'PATCH /roles/:id': {
    allows: administrators,
    request: async () => about(await addRole({}), { version: 1, description: 'Reads' }),
  },
  'DELETE /roles/:id': { allows: administrators, request: async () => about(await addRole({})) },

  'GET /audit': { allows: administrators },

  'GET /sources': { allows: administrators },
  'GET /sources/:source/schema': { allows: administrators, request: async () => onTags() },
  'POST /sources/:source/tables/:table/query': { allows: administrators, request: async () => onTags() },
  'POST /sources/:source/tables/:table/count': { allows: administrators, request: async () => onTags() },
  'GET /sources/:source/tables/:table/row': { allows: administrators, request: onTag },
  'GET /sources/:source/tables/:table/row/value': { allows: administrators, request: onTag },
  'GET /sources/:source/tables/:table/row/consequences': { allows: administrators, request: onTag },
  'POST /sources/:source/tables/:table/row': { allows: administrators, request: async () => onTags({ values: {} }) },
  'PATCH /sources/:source/tables/:table/row': {
    allows: administrators,
    async request() {
      const { key, version } = await rowOf('tags');
      return onTags({ key, version, values: {} });
    },
  },
  'DELETE /sources/:source/tables/:table/row': { allows: administrators, request: onTag },
  'GET /sources/:source/tables/:table/favourites': { allows: administrators, request: async () => onTags() },
  'POST /sources/:source/tables/:table/favourites': {
    allows: administrators,
    request: async () => onTags({ query: 'id > 0' }),
  },
  'DELETE /sources/:source/tables/:table/favourites/:id': {
    allows: administrators,
    async request(caller) {
      const { data } = await as(caller).post(`${tablePath('tags')}/favourites`, { query: 'id > 0' });
      return { params: { ...onTags().params, id: data.id ?? 1 } };
    },
  },

  'GET /setup': { allows: administrators },
  'POST /setup/test-message': { allows: administrators },

  'GET /settings': { allows: signedIn },
  'PATCH /settings': { allows: administrators, request: async () => ({ body: { version: 1, name: 'Acme' } }) },

  // Last, as its server has a mail server but none of the sources.
  'POST /mail/test': {
    allows: administrators,
    async request() {
      const smtp = await createMailServer();
      await smtp.start();
      onCleanUp(smtp.stop);
      await startServer({ env: smtp.env });
      return { body: { address: 'admin@example.com' } };
    },
  },
};

startForAllTests();
browseForAllTests((pool) => pool.query('create table tags (id serial primary key); insert into tags default values'));

beforeAll(async () => {
  department = await addDepartment('Sales');
  administrator = await addPerson({ roles: ['administrator'] });
});

async function tryAs(role: BuiltInRole | 'nobody', key: RouteKey, row: Row) {
  const caller = await addColleague({ roles: role === 'nobody' ? [] : [role] });
  const { params = {}, query = '', body, file } = (await row.request?.(caller)) ?? {};
  const { method, path } = splitRouteKey(key);

  const response = await (role === 'nobody' ? nobody : as(caller)).request(
    `${path.replace(/:(\w+)/g, (_, name) => String(params[name]))}?${query}`,
    {
      method,
      headers: { 'content-type': file ? uploadMediaType : 'application/json' },
      body: file ? new Uint8Array(file) : JSON.stringify(body),
    },
  );
  return response.ok ? 'ok' : (await readReply(response)).outcome;
}

test('the table holds every route of the contract', () => {
  expect(Object.keys(table).sort()).toEqual(Object.keys(routes).sort());
});

test.each(Object.entries(table))('%s admits the roles in its row, and no others', async (key, row) => {
  const outcomes: Record<string, string> = {};
  const expected: Record<string, string> = {};

  for (const role of anybody) {
    outcomes[role] = await tryAs(role, key as RouteKey, row);
    const denial = role === 'nobody' ? 'signInRequired' : 'forbidden';
    expected[role] = row.allows.includes(role) ? 'ok' : denial;
  }

  expect(outcomes).toEqual(expected);
});
