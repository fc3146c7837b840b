create table files (
  id uuid primary key default gen_random_uuid(),
  uploader_id integer not null references people,
  name text not null,
  media_type text not null,
  size integer not null,
  sha256 text not null,
  state text not null default 'receiving',
  created_at timestamptz not null default now()
);

create index files_sha256 on files (sha256);
create index files_unattached on files (uploader_id) where state <> 'attached';

create table file_chunks (
  file_id uuid not null references files on delete cascade,
  position integer not null,
  data bytea not null,
  primary key (file_id, position)
);

-- Pictures and PDFs are compressed already.
alter table file_chunks alter data set storage external;

alter table people add column avatar_id uuid references files;

create index people_avatar on people (avatar_id) where avatar_id is not null;

alter table budget_lines
  add column committed numeric(17, 2) not null default 0 check (committed >= 0),
  add column paid numeric(17, 2) not null default 0 check (paid >= 0),
  add column remaining numeric(17, 2) not null generated always as (amount - committed - paid) stored,
  add constraint budget_lines_not_overspent check (committed + paid <= amount);

create table payments (
  id integer primary key generated always as identity,
  version integer not null default 1,
  status text not null default 'draft',
  requester_id integer not null references people,
  project_id integer not null references projects,
  budget_line_id integer not null constraint payments_budget_line_exists references budget_lines,
  purpose text not null,
  amount numeric(17, 2) not null check (amount > 0),
  payee text not null,
  account text not null,
  search_text text not null,
  bank_reference text,
  approved_by integer[] not null default '{}',
  approved_departments integer[] not null default '{}',
  created_at timestamptz not null default now()
);

-- With the columns that decide who sees a request, totals and deep pages need not read the table.
create index payments_created on payments (created_at, id) include (status, requester_id);
create index payments_amount on payments (amount, id) include (status, requester_id);
create index payments_status on payments (status);
create index payments_requester on payments (requester_id) include (status, amount, project_id);
create index payments_project on payments (project_id, created_at, id);
create index payments_budget_line on payments (budget_line_id);

create extension if not exists pg_trgm;
create index payments_search on payments using gin (search_text gin_trgm_ops);

create table receipts (
  file_id uuid primary key references files,
  payment_id integer not null references payments,
  position integer not null
);

create index receipts_payment on receipts (payment_id, position);

create table payment_events (
  id bigint primary key generated always as identity,
  payment_id integer not null references payments on delete cascade,
  at timestamptz not null default now(),
  action text not null,
  author_id integer not null references people,
  on_behalf_of_id integer references people,
  comment text
);

create index payment_events_payment on payment_events (payment_id, id);
create index payment_events_approver on payment_events (author_id, payment_id)
  where action in ('approve', 'return', 'refuse');
create index payment_events_on_behalf on payment_events (on_behalf_of_id) where on_behalf_of_id is not null;

create table delegations (
  id integer primary key generated always as identity,
  approver_id integer not null references people,
  delegate_id integer not null references people,
  starts_on date not null,
  ends_on date not null,
  constraint delegations_dates_in_order check (starts_on <= ends_on),
  constraint delegations_to_another check (approver_id <> delegate_id)
);

create index delegations_ends_on on delegations (ends_on);
