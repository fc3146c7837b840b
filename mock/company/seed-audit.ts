import { sql } from 'drizzle-orm';
import type { Db } from '../../server/platform/database/open';
import { only } from '../../server/platform/database/sql';
import type { DemoPerson } from './people';

/** What the seeded records would have left in the log: last year's hires, and every step of a request or a week. */
export async function seedAuditLog(db: Db, staff: DemoPerson[]): Promise<void> {
  const hr = only(staff.filter(({ role }) => role === 'hr'));
  await db.execute(sql`
    with steps as (
      select *, case
        when action = 'create' then 'draft'
        when action = 'submit' then case type when 'payments' then 'review' else 'submitted' end
        when action = 'approve' and lead(action) over timeline = 'approve' then 'approval'
        when action = 'approve' and lead(action) over timeline is null and exists (
          select from approval_rounds round
          where (round.type, round.record_id) = (event.type, event.record_id) and outcome is null) then 'approval'
        else '{"handle": "approval", "approve": "approved", "pay": "paid", "fail": "failed", "return": "returned",
          "refuse": "refused", "withdraw": "withdrawn", "cancel": "cancelled"}'::jsonb ->> action end as status
      from approval_events event window timeline as (partition by type, record_id order by id)
    ), changes as (
      select *, lag(status) over (partition by type, record_id order by id) as earlier_status from steps
    ), entries as (
      select at, author_id, action, type, record_id, '#' || record_id as name,
        case when earlier_status is not null then fields || jsonb_build_object('status', earlier_status) end as before,
        fields || jsonb_strip_nulls(jsonb_build_object('status', changes.status, 'comment', comment)) as after
      from changes join payments on type = 'payments' and payments.id = record_id,
        jsonb_build_object('purpose', purpose, 'amount', amount::text, 'payee', payee, 'account', account) fields
      union all
      select at, author_id, action, type, record_id, people.name || to_char(week_start, ' IYYY-"W"IW'),
        jsonb_build_object('status', coalesce(earlier_status, 'open'), 'minutes', minutes),
        jsonb_build_object('status', changes.status, 'minutes', minutes, 'comment', changes.comment)
      from changes join timesheets on type = 'timesheets' and timesheets.id = record_id
        join people on people.id = person_id
      union all
      select (hired_on + time '01:30') at time zone 'UTC', ${hr.id}, 'create', 'people', people.id, people.name, null,
        jsonb_build_object('name', people.name, 'staffNumber', staff_number, 'mobile', mobile, 'title', title,
          'hiredOn', hired_on, 'department', departments.name, 'departmentId', department_id)
      from people join departments on departments.id = department_id
      where hired_on > (select max(hired_on) - 365 from people) and people.id <> ${hr.id})
    insert into audit_log (at, author_id, author_name, action, record_type, record_id, record_name, before, after)
    select at, author_id, author.name, action, type, record_id, entries.name, before, after
    from entries join people author on author.id = author_id order by at, type, record_id`);
}
