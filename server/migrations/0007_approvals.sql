alter table settings
  add column strict_controls boolean not null default false,
  add column reminder_days integer not null default 3;

alter table delegations add column types text[] not null default '{payments}';

create index delegations_delegate on delegations (delegate_id);

alter table people add column moved_by_id integer references people;

alter table departments add column changed_by jsonb not null default '{}';

alter table budget_lines
  add column locked_by_id integer references people,
  add column raised_alone boolean not null default false;

update budget_lines set locked_by_id = (
  select author_id from audit_log
  where record_type = 'budgetLines' and record_id = budget_lines.id::text
    and after->>'locked' = 'true' and before->>'locked' is distinct from 'true'
  order by at desc limit 1)
where locked;

-- The department has no foreign key: a request keeps it after it is removed.
alter table payments
  add column department_id integer,
  add column department_name text,
  add column currency text,
  add column paid_by_id integer references people;

update payments set
  (department_id, department_name) = (
    select departments.id, departments.name from people join departments on departments.id = people.department_id
    where people.id = requester_id),
  currency = (select currency from settings),
  paid_by_id = (
    select author_id from payment_events
    where payment_id = payments.id and action = 'pay' and status = 'paid' order by id desc limit 1)
where status <> 'draft';

create index payments_department on payments (department_id) include (requester_id, id);

alter table receipts alter position drop not null, add column submitted boolean not null default false;

update receipts set submitted = true where payment_id in (select id from payments where status <> 'draft');

create table approval_routes (
  type text primary key,
  version integer not null,
  steps jsonb not null
);

create table approval_rounds (
  id integer primary key generated always as identity,
  type text not null,
  record_id integer not null,
  requester_id integer not null references people,
  amount numeric(17, 2) not null,
  submitted jsonb not null,
  exceptions text[] not null default '{}',
  opened_at timestamptz not null default now(),
  is_stuck boolean not null default false,
  outcome text
);

create index approval_rounds_record on approval_rounds (type, record_id, id);
create unique index approval_rounds_open on approval_rounds (type, record_id) where outcome is null;
create index approval_rounds_requester on approval_rounds (requester_id) where outcome is null;
create index approval_rounds_exceptions on approval_rounds (type, record_id) where exceptions <> '{}';

create table approval_steps (
  id integer primary key generated always as identity,
  round_id integer not null references approval_rounds,
  position integer not null,
  stage integer not null,
  action text not null,
  origin text not null,
  approver_id integer references people,
  role_id integer,
  permission text,
  department_id integer,
  department_name text,
  state text not null,
  opened_at timestamptz,
  reminded_at timestamptz,
  decided_by_id integer references people,
  decided_at timestamptz,
  constraint approval_steps_one_assignee check (num_nonnulls(approver_id, role_id, permission) = 1)
);

create index approval_steps_round on approval_steps (round_id, position);
create index approval_steps_approver on approval_steps (approver_id) where state in ('current', 'ahead');
create index approval_steps_role on approval_steps (role_id) where role_id is not null and state in ('current', 'ahead');
create index approval_steps_permission on approval_steps (permission) where state = 'current';

create table approval_events (
  id bigint primary key generated always as identity,
  type text not null,
  record_id integer not null,
  at timestamptz not null default now(),
  action text not null,
  author_id integer references people,
  on_behalf_of_id integer references people,
  from_id integer references people,
  to_id integer references people,
  comment text
);

create index approval_events_record on approval_events (type, record_id, id);

-- Timelines. Those of weeks come from the audit log.

insert into approval_events (id, type, record_id, at, action, author_id, on_behalf_of_id, comment)
overriding system value
select id, 'payments', payment_id, at, action, author_id, on_behalf_of_id, comment from payment_events;

select setval(pg_get_serial_sequence('approval_events', 'id'), max(id)) from approval_events;

insert into approval_events (type, record_id, at, action, author_id, comment)
select 'timesheets', record_id::integer, at, action, author_id, after->>'comment' from audit_log
where record_type = 'timesheets' and action in ('submit', 'withdraw', 'approve', 'return') order by id;

-- The latest round of each request. A returned one may have been edited since, so the audit log says what it held.

insert into approval_rounds (type, record_id, requester_id, amount, opened_at, outcome, submitted)
select 'payments', payments.id, requester_id, coalesce((logged->>'amount')::numeric, payments.amount),
  coalesce((select max(at) from payment_events where payment_id = payments.id and action = 'submit'), created_at),
  case when payments.status in ('approved', 'paid', 'failed') then 'approved'
    when payments.status not in ('review', 'approval') then payments.status end,
  jsonb_build_object(
    'purpose', coalesce(logged->>'purpose', purpose),
    'amount', coalesce(logged->>'amount', payments.amount::text),
    'currency', currency,
    'payee', coalesce(logged->>'payee', payee),
    'account', coalesce(logged->>'account', account),
    'project', jsonb_build_object('id', projects.id, 'name', projects.name),
    'budgetLine', jsonb_build_object('id', budget_lines.id, 'name', title),
    'department', case when department_id is not null
      then jsonb_build_object('id', department_id, 'name', department_name) end,
    'receipts', (
      select coalesce(jsonb_agg(
        jsonb_build_object('id', files.id, 'name', files.name, 'mediaType', media_type, 'size', size, 'sha256', sha256)
        order by receipts.position), '[]')
      from receipts join files on files.id = file_id where payment_id = payments.id))
from payments
join projects on projects.id = payments.project_id
join budget_lines on budget_lines.id = budget_line_id
left join lateral (
  select after as logged from audit_log
  where payments.status in ('returned', 'withdrawn')
    and record_type = 'payments' and record_id = payments.id::text and action = 'submit'
  order by at desc limit 1) entry on true
where payments.status <> 'draft' order by payments.id;

insert into approval_rounds (type, record_id, requester_id, amount, opened_at, submitted)
select 'timesheets', id, person_id, minutes / 60.0,
  coalesce((select max(at) from approval_events where type = 'timesheets' and record_id = timesheets.id), now()),
  jsonb_build_object('minutes', minutes)
from timesheets where status = 'submitted' order by id;

analyze approval_rounds, approval_events;

-- The steps that have been taken in those rounds.

insert into approval_steps (round_id, position, stage, action, origin, approver_id, permission,
  department_id, department_name, state, decided_by_id, decided_at)
select round_id, approvals, -(action = 'handle')::integer, action,
  case action when 'handle' then 'route' else 'chart' end,
  case action when 'approve' then coalesce(on_behalf_of_id, author_id) end,
  case action when 'handle' then 'payments.process' end,
  approved_departments[approvals], departments.name, 'approved', author_id, at
from (
  select round.id as round_id, event.*, approved_departments,
    (count(*) filter (where action = 'approve') over (partition by round.id order by event.id))::integer as approvals
  from approval_rounds round
  join payments on round.type = 'payments' and payments.id = round.record_id
  join payment_events event on payment_id = payments.id and action in ('handle', 'approve')
  where event.id > (select max(id) from payment_events where payment_id = payments.id and action = 'submit')) taken
left join departments on departments.id = approved_departments[approvals];

-- The steps that open rounds have still to take: finance's, and those of the heads up to one who covers the amount.

insert into approval_steps (round_id, position, stage, action, origin, permission, state)
select round.id, 0, -1, 'handle', 'route', 'payments.process', 'ahead'
from approval_rounds round join payments on type = 'payments' and payments.id = record_id where status = 'review';

with recursive way as (
  select round.id as round_id, department_id, 1 as level
  from approval_rounds round join people on people.id = requester_id where outcome is null
  union all
  select round_id, parent_id, level + 1 from way join departments on id = department_id
), headed as (
  select way.*, head_id, departments.name,
    min(level) filter (where type = 'timesheets' or coalesce(approval_limit >= amount, parent_id is null))
      over (partition by round_id) as covering_level
  from way
  join approval_rounds round on round.id = round_id
  join departments on departments.id = way.department_id
  join people head on head.id = head_id and head.active and head.id <> requester_id
), chain as (
  select distinct on (round_id, head_id) * from headed
  where level <= coalesce(covering_level, level) order by round_id, head_id, level desc
), owed as (
  select *, exists (
    select from approval_steps where round_id = chain.round_id and action = 'approve' and decided_by_id = head_id
  ) as has_stood_in
  from chain where not exists (
    select from approval_steps
    where round_id = chain.round_id and (approver_id = head_id or department_id = chain.department_id))
)
insert into approval_steps (round_id, position, stage, action, origin, approver_id, permission,
  department_id, department_name, state)
select round_id, 1000 + level, 0, 'approve', 'chart', head_id, null, department_id, name, 'ahead'
from owed where not has_stood_in
union all
-- The fallback takes the step of a head who has already approved for another, and ends a chain that runs out.
select round_id, 2000 + level, 0, 'approve', 'chart', null, 'payments.fallback', null, null, 'ahead'
from owed where has_stood_in
union all
select id, 3000, 0, 'approve', 'chart', null,
  case type when 'payments' then 'payments.fallback' else 'hours.fallback' end, null, null, 'ahead'
from approval_rounds
where outcome is null and id in (
  select id from approval_rounds where outcome is null
  except (select round_id from chain where covering_level is not null intersect select round_id from owed));

update approval_steps set state = 'current', opened_at = now()
where id in (select distinct on (round_id) id from approval_steps where state = 'ahead' order by round_id, position);

-- Where one person has done two jobs, as far as the timelines tell.

update approval_rounds round set exceptions = array['approvedAndPaid']
where type = 'payments' and exists (
  select from approval_steps step
  join payment_events event on payment_id = record_id and event.action = 'pay' and event.at >= step.decided_at
  where round_id = round.id and step.action = 'approve' and author_id in (approver_id, decided_by_id));

update approval_rounds set exceptions = exceptions || array['reversedAlone']
where type = 'payments' and record_id in (
  select payment_id from (
    select payment_id, action, author_id, lag(action) over steps as earlier_action, lag(author_id) over steps as payer_id
    from payment_events where action <> 'comment' window steps as (partition by payment_id order by id)) pairs
  where action = 'fail' and earlier_action = 'pay' and author_id = payer_id);

drop table payment_events;

alter table payments drop column approved_by, drop column approved_departments;
