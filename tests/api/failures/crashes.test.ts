import type { PaymentDetail } from '../../../contract/payments';
import {
  as,
  beginUpload,
  holdWrites,
  md5Of,
  refusal,
  somePdf,
  sql,
  success,
  uploadedId,
  usableFiles,
} from '../../support/api';
import { cleanUp } from '../../support/api/backdesk';
import { openImport, untilImportEnds } from '../../support/api/imports';
import { act, addPaymentScene, dataOf, type PaymentScene } from '../../support/api/payments';
import { type Installation, install } from './installation';

let installation: Installation;
let scene: PaymentScene;

/** What the server has said is saved, over all the crashes so far. */
const acknowledged = { files: {} as Record<string, string>, payments: [] as PaymentDetail[], imported: 0 };

const peoplePerImport = 20;

beforeAll(async () => {
  installation = await install();
  scene = await addPaymentScene();
  expect(
    await sql("select current_setting('fsync') as fsync, current_setting('synchronous_commit') as commit"),
  ).toEqual([{ fsync: 'on', commit: 'on' }]);
  // Holding this table up stops a change inside its COMMIT.
  await sql(`
    create table commits ();
    create function note_commit() returns trigger language plpgsql as 'begin insert into commits default values; return null; end';
    create constraint trigger note_commit after insert on audit_log initially deferred for each row execute function note_commit()`);
});
afterAll(cleanUp);

const victims: Record<string, () => Promise<void>> = {
  'the server': () => installation.killServer(),
  'the postmaster alone': () => installation.killPostgres({ withChildren: false }),
  'PostgreSQL with its children': () => installation.killPostgres({ withChildren: true }),
  'the server and PostgreSQL': async () => {
    await installation.killServer();
    await installation.killPostgres({ withChildren: true });
  },
};

/** The tables at which an approval, a payment and an import are held up, so that the kill finds them there. */
const moments = {
  'at their first write': 'payments, budget_lines, departments',
  'after the budget sums and the department': 'payments, people',
  'at the timeline, and after the people': 'approval_events, role_holders',
  'at the audit entry': 'audit_log',
  'inside their commit': 'commits',
};

function newcomers() {
  const { imported } = acknowledged;
  const rows = Array.from({ length: peoplePerImport }, (_, row) => `Newcomer,N${imported + row},Intake ${imported}`);
  return ['Name,Staff number,Department', ...rows];
}

async function expectImported(people: number) {
  const imports = people / peoplePerImport;
  expect(
    await sql(`select
      (select count(*)::int from people where name = 'Newcomer') as people,
      (select count(*)::int from people join role_holders on person_id = id where name = 'Newcomer') as roles,
      (select count(*)::int from departments where name like 'Intake%') as departments,
      (select count(*)::int from audit_log where record_type = 'imports') as audited`),
  ).toEqual([{ people, roles: people, departments: imports, audited: imports }]);
}

const statusAfter: Record<string, string> = { handle: 'approval', approve: 'approved', pay: 'paid' };

async function expectPaymentsWhole() {
  const payments = await sql(`
    select version, status,
      array(select action from approval_events where record_id = payments.id order by id) as timeline,
      array(select action from audit_log where record_type = 'payments' and record_id = payments.id::text order by id) as audit
    from payments`);
  for (const { version, status, timeline, audit } of payments) {
    expect({ version, status, audit }).toEqual({
      version: timeline.length,
      status: statusAfter[timeline.at(-1)],
      audit: timeline,
    });
  }

  const paid = payments.filter(({ status }) => status === 'paid').length;
  const amount = Number(scene.fields.amount);
  expect(await sql('select committed::int, paid::int from budget_lines')).toEqual([
    { committed: (payments.length - paid) * amount, paid: paid * amount },
  ]);
}

describe.each(Object.entries(victims))('kill -9 of %s', (victim, kill) => {
  test.each(Object.entries(moments))(
    'with writes %s loses nothing, and leaves nothing half done',
    async (_, tables) => {
      const { admin, finance, lead, requester } = scene;
      const [toApprove, toPay] = await Promise.all([scene.requestIn('approval'), scene.requestIn('approved')]);
      const steps = [() => act(lead, 'approve', toApprove), () => act(finance, 'pay', toPay)];
      const peopleImport = await openImport(admin, 'people', newcomers());
      const upload = await beginUpload(requester);

      const hold = await holdWrites(tables);
      const firstTries = steps.map((step) => step().catch(() => undefined));
      await hold.untilWaiting(2);
      dataOf(await as(admin).post(`/imports/${peopleImport.id}/run`));
      await hold.untilWaiting(3);
      const lastFile = somePdf();
      acknowledged.files[await uploadedId(requester, lastFile)] = md5Of(lastFile);

      await kill();
      hold.release();
      upload.sendRest();
      const [uploaded, ...replies] = await Promise.all([upload.reply, ...firstTries]);
      await installation.recover();

      // Whatever wasn't acknowledged may or may not be there, but only as a whole.
      for (const reply of [uploaded, ...replies]) expect([undefined, 'unavailable', 'ok']).toContain(reply?.outcome);
      const job = await untilImportEnds(admin, peopleImport.id);
      // The children of a dead postmaster, and a commit that has begun, may still get through.
      if (victim !== 'the postmaster alone' && tables !== 'commits') expect(job.status).toBe('failed');
      await expectPaymentsWhole();
      if (job.status !== 'done') {
        expect(job).toMatchObject({ status: 'failed', failure: expect.stringContaining('cut off') });
        await expectImported(acknowledged.imported);
      }

      const files = await usableFiles();
      if (uploaded?.outcome === 'ok' || upload.id in files) acknowledged.files[upload.id] = md5Of(upload.content);
      else {
        const attached = await as(requester).post('/payments', { ...scene.fields, receiptIds: [upload.id] });
        expect(attached).toMatchObject(refusal('invalid', 'receiptIds'));
      }
      expect(files).toMatchObject(acknowledged.files);

      // Doing it all again takes effect once.
      expect(await peopleImport.run()).toMatchObject({ status: 'done' });
      acknowledged.imported += peoplePerImport;
      await expectImported(acknowledged.imported);
      for (const [index, step] of steps.entries()) {
        const again = await step();
        const wasMade = replies[index]?.outcome === 'ok' || again.outcome !== 'ok';
        expect(again).toMatchObject(wasMade ? refusal('stale') : success());
        acknowledged.payments.push(wasMade ? again.data.current : again.data);
      }
      expect(acknowledged.payments.slice(-2)).toMatchObject([{ status: 'approved' }, { status: 'paid' }]);
      expect(await sql('select id, version, status from payments order by id')).toEqual(
        acknowledged.payments.map(({ id, version, status }) => ({ id, version, status })).sort((a, b) => a.id - b.id),
      );
    },
  );
});
