import { fileLimits, paymentLimits } from '../../../contract/limits';
import { as, refusal, somePdf, sql, startForEachTest, upload } from '../../support/api';
import { addPaymentScene, walk } from '../../support/api/payments';

startForEachTest();

test('a person with too many drafts is told so, and can go on after submitting one', async () => {
  const { requester, colleague, fields, draft } = await addPaymentScene();
  const first = await draft();
  await sql(
    `insert into payments (requester_id, project_id, budget_line_id, purpose, amount, payee, account, search_text)
    select requester_id, project_id, budget_line_id, purpose, amount, payee, account, '' from payments, generate_series(2, $1)`,
    paymentLimits.drafts,
  );

  expect(await as(requester).post('/payments', fields)).toMatchObject({
    ...refusal('limitReached'),
    message: expect.stringContaining('1,000 drafts'),
  });
  expect(await draft({}, colleague)).toMatchObject({ status: 'draft' });
  await walk(first, [requester, 'submit']);
  expect(await draft()).toMatchObject({ status: 'draft' });
});

test("a person's files of the last year have a limit, which others' and older ones don't count toward", async () => {
  const { requester, colleague } = await addPaymentScene();
  await sql(
    `insert into files (uploader_id, name, media_type, size, sha256, state)
    select $1, 'a.pdf', 'application/pdf', $2, '', 'attached' from generate_series(1, 5)`,
    requester.id,
    fileLimits.storedBytesPerYear / 5,
  );

  expect(await upload(requester, somePdf())).toMatchObject({
    ...refusal('limitReached'),
    message: expect.stringContaining('5 GB'),
  });
  expect((await upload(colleague, somePdf())).outcome).toBe('ok');
  await sql("update files set created_at = now() - interval '366 days'");
  expect((await upload(requester, somePdf())).outcome).toBe('ok');
});
