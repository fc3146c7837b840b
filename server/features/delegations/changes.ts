import { eq } from 'drizzle-orm';
import type { Delegation, DelegationFields } from '../../../contract/delegations';
import { msg } from '../../../locales/message';
import type { Context } from '../../platform/access/actor';
import { recordChange } from '../../platform/changes';
import { refuseViolations } from '../../platform/database/errors';
import { only } from '../../platform/database/sql';
import { announce } from '../../platform/events/notices';
import { endsBeforeStart, refusalAt } from '../../platform/refusal';
import { findDelegation } from './queries';
import { delegations } from './tables';

const refuseDelegationViolations = refuseViolations({
  delegations_dates_in_order: endsBeforeStart,
  delegations_to_another: () => refusalAt('delegateId', 'invalid', msg('delegations.toSelf')),
});

async function record(context: Context, action: 'create' | 'delete', delegation: Delegation): Promise<void> {
  const { id, approver, delegate, startsOn, endsOn, types } = delegation;
  const audience = { personIds: [approver.id, delegate.id] };
  await recordChange(context, {
    action,
    recordType: 'delegations',
    record: { id, name: `${approver.name} → ${delegate.name}` },
    [action === 'create' ? 'after' : 'before']: {
      delegate: delegate.name,
      delegateId: delegate.id,
      startsOn,
      endsOn,
      types,
    },
    audience,
  });
  await announce(context.db, [...types, 'inbox'], audience);
}

export async function createDelegation(context: Context, fields: DelegationFields): Promise<Delegation> {
  const insert = context.db
    .insert(delegations)
    .values({ ...fields, types: [...new Set(fields.types)], approverId: context.actor.id });
  const { id } = only(await insert.returning().catch(refuseDelegationViolations));
  const delegation = await findDelegation(context, id);
  if (!delegation) {
    throw refusalAt('endsOn', 'invalid', msg('delegations.endPassed'));
  }
  await record(context, 'create', delegation);
  return delegation;
}

export async function deleteDelegation(context: Context, delegation: Delegation): Promise<void> {
  const { rowCount } = await context.db.delete(delegations).where(eq(delegations.id, delegation.id));
  if (rowCount) await record(context, 'delete', delegation);
}
