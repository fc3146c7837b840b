import { eq, type SQL, sql } from 'drizzle-orm';
import type { InboxQuery, RequestSummary, StepDecision, WaitingStep } from '../../../contract/approvals';
import { type ApprovalTypeName, approvalTypes } from '../../../contract/choices';
import type { BulkResult, List } from '../../../contract/lists';
import type { Language } from '../../../locales/languages';
import type { Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { foundBy, offsetOf, type Paging } from '../../platform/database/sql';
import { runBulkAction } from '../../platform/http/bulk';
import { notFound } from '../../platform/refusal';
import { translate } from '../../platform/translate';
import { stepsWaitingFor } from './conditions';
import { findCurrentDeciders } from './deciders';
import { cannotBeRefused, notWaiting } from './refusals';
import { typeNamed } from './registry';
import { currentStepOf, findOpenRounds, lockOpenRound } from './store';
import { findStuckRounds } from './stuck';
import { type RecordKey, rounds, steps } from './tables';
import { referenceTo } from './timeline';

type Reader = Context & { language: Language };

type WordedSummary = RequestSummary & Pick<WaitingStep, 'details' | 'warnings'>;

function idsOfType(keys: RecordKey[], type: ApprovalTypeName): number[] {
  return keys.filter((key) => key.type === type).map(({ recordId }) => recordId);
}

/** Gives each item its request's summary, and leaves out those whose request the reader may not see. */
export async function withSummaries<Item extends RecordKey>(
  reader: Reader,
  items: Item[],
): Promise<(Item & WordedSummary)[]> {
  const summaries = new Map<string, WordedSummary>();
  for (const type of new Set(items.map((item) => item.type))) {
    for (const summary of await typeNamed(type).summarise(reader, idsOfType(items, type))) {
      const { recordId, link, requester, title, figure, details, warnings } = summary;
      const { language } = reader;
      const texts = {
        title: translate(language, title),
        figure: translate(language, figure),
        details: translate(language, details),
        warnings: warnings.map((warning) => translate(language, warning)),
      };
      summaries.set(`${type} ${recordId}`, { type, recordId, link, requester, ...texts });
    }
  }
  return items.flatMap((item) => {
    const summary = summaries.get(`${item.type} ${item.recordId}`);
    return summary ? { ...item, ...summary } : [];
  });
}

async function presentSteps(reader: Reader, where: SQL): Promise<WaitingStep[]> {
  const rows = await reader.db
    .select({
      id: steps.id,
      action: steps.action,
      type: rounds.type,
      recordId: rounds.recordId,
      openedAt: rounds.openedAt,
      onBehalfOf: referenceTo(sql`nullif(${steps.approverId}, ${reader.actor.id})`),
      isResubmitted: sql<boolean>`exists (select from approval_rounds earlier
        where (earlier.type, earlier.record_id) = (${rounds.type}, ${rounds.recordId}) and earlier.id < ${rounds.id})`,
    })
    .from(steps)
    .innerJoin(rounds, eq(rounds.id, steps.roundId))
    .where(where)
    .orderBy(rounds.openedAt, rounds.id);
  return (await withSummaries(reader, rows)).map((row) => ({
    ...row,
    submittedAt: row.openedAt.toISOString(),
    can: typeNamed(row.type).decisions,
  }));
}

export async function listInbox(
  reader: Reader,
  query: InboxQuery,
): Promise<List<WaitingStep> & { counts: Record<ApprovalTypeName, number> }> {
  const { db, actor } = reader;
  const types: readonly ApprovalTypeName[] = query.type ? [query.type] : approvalTypes;
  const page = sql`${steps.id} = any(array(
    select step.id from ${stepsWaitingFor(actor, types)}
    order by round.opened_at, round.id limit ${query.pageSize} offset ${offsetOf(query)}))`;
  const { rows } = await db.execute<{ type: ApprovalTypeName; count: number }>(
    sql`select round.type, count(*)::integer from ${stepsWaitingFor(actor)} group by round.type`,
  );
  const countOf = (type: ApprovalTypeName): number => rows.find((row) => row.type === type)?.count ?? 0;
  const total = types.reduce((sum, type) => sum + countOf(type), 0);
  return {
    items: total > 0 ? await presentSteps(reader, page) : [],
    total,
    counts: Object.fromEntries(approvalTypes.map((type) => [type, countOf(type)])) as Record<ApprovalTypeName, number>,
  };
}

export async function listStuck(reader: Reader, paging: Paging): Promise<List<WaitingStep>> {
  const stuck = (await findStuckRounds(reader.db)).filter(({ waitsForNobody }) => waitsForNobody);
  const ids = stuck.flatMap((round) => currentStepOf(round)?.id ?? []);
  const onThisPage = ids.slice(offsetOf(paging), offsetOf(paging) + paging.pageSize);
  const items = await presentSteps(reader, foundBy(steps.id, onThisPage));
  return { items: items.map((item) => ({ ...item, can: [] })), total: ids.length };
}

/** The open steps of a role or a permission that nobody but these people may take. */
export async function countStepsLeftTo(db: Db, personIds: number[]): Promise<number> {
  const unnamed = sql`select round_id from approval_steps where state = 'current' and approver_id is null`;
  const open = await findOpenRounds(db, sql`${rounds.id} in (${unnamed})`);
  const deciders = await findCurrentDeciders(db, open);
  return deciders.filter((ids) => ids.length > 0 && ids.every((id) => personIds.includes(id))).length;
}

/** A step stands for exactly what was submitted, so its id does the job of a version. */
export async function decideSteps(
  reader: Reader,
  decision: StepDecision,
  items: { id: number; comment?: string | null }[],
): Promise<BulkResult[]> {
  const wanted = items.map(({ id }) => id);
  const found = await reader.db
    .select({ id: steps.id, action: steps.action, type: rounds.type, recordId: rounds.recordId })
    .from(steps)
    .innerJoin(rounds, eq(rounds.id, steps.roundId))
    .where(foundBy(steps.id, wanted));
  const readable = await withSummaries(reader, found);
  for (const type of approvalTypes) await typeNamed(type).lock(reader.db, idsOfType(readable, type));

  return runBulkAction(reader, items, async (db, { id, comment = null }) => {
    const step = readable.find((candidate) => candidate.id === id);
    if (!step) throw notFound();
    const [type, round] = [typeNamed(step.type), await lockOpenRound(db, step)];
    if (!round || currentStepOf(round)?.id !== id) throw notWaiting();
    if (!type.decisions.includes(decision)) throw cannotBeRefused();
    await type.act(
      { db, actor: reader.actor },
      step.recordId,
      decision === 'approve' ? step.action : decision,
      comment,
    );
  });
}
