create table installation (
  singleton boolean primary key default true check (singleton),
  token_key text not null,
  code_key text not null,
  demo boolean not null default false
);

create table settings (
  version integer not null default 1,
  name text not null,
  time_zone text not null,
  currency text not null
);

create unique index settings_one_row on settings ((true));

insert into settings (name, time_zone, currency) values ('Backdesk', 'Asia/Shanghai', 'CNY');

create table departments (
  id integer primary key generated always as identity,
  version integer not null default 1,
  name text not null,
  parent_id integer references departments,
  head_id integer
);

create index departments_parent on departments (parent_id);
create index departments_head on departments (head_id);

create table people (
  id integer primary key generated always as identity,
  version integer not null default 1,
  name text not null,
  sort_name text collate "C" not null,
  search_text text not null,
  staff_number text,
  mobile text,
  email text,
  title text,
  grade integer,
  hired_on date,
  department_id integer constraint people_department_exists references departments,
  active boolean not null default true,
  sign_in_epoch integer not null default 1
);

-- Partial, so that a change of number isn't locked like a change of key, against all rows that refer to the person.
create unique index people_mobile_unique on people (mobile) where mobile is not null;
create unique index people_staff_number_unique on people (lower(staff_number));
create unique index people_email_unique on people (lower(email));
create index people_department on people (department_id);
create index people_sort_name on people (sort_name, id);

alter table departments add constraint departments_head_exists foreign key (head_id) references people;

create table roles (
  id integer primary key generated always as identity,
  version integer not null default 1,
  built_in text unique,
  name text not null,
  description text,
  grants jsonb not null default '{}'
);

create unique index roles_name_unique on roles (lower(name));

insert into roles (built_in, name) values
  ('administrator', 'Administrator'),
  ('hr', 'HR'),
  ('finance', 'Finance'),
  ('departmentHead', 'Department head'),
  ('employee', 'Employee');

create table role_holders (
  person_id integer not null references people,
  role_id integer not null constraint role_holders_role_exists references roles,
  primary key (person_id, role_id)
);

create index role_holders_role on role_holders (role_id);

create table sessions (
  id uuid primary key default gen_random_uuid(),
  person_id integer not null references people,
  sign_in_epoch integer not null,
  user_agent text not null,
  address text not null,
  created_at timestamptz not null default now(),
  last_seen_at timestamptz not null default now(),
  expires_at timestamptz not null
);

create index sessions_person on sessions (person_id);

create table sign_in_codes (
  mobile text primary key,
  hash text not null,
  wrong_tries integer not null default 0,
  expires_at timestamptz not null
);

create table rate_limit_hits (
  bucket text not null,
  at timestamptz not null default clock_timestamp()
);

create index rate_limit_hits_bucket on rate_limit_hits (bucket, at);

create table sms_failures (
  id integer primary key generated always as identity,
  at timestamptz not null default now(),
  sender text not null,
  mobile text not null,
  reason text not null
);

create table idempotency_keys (
  person_id integer not null references people,
  key text not null,
  fingerprint text not null,
  reply jsonb,
  created_at timestamptz not null default now(),
  primary key (person_id, key)
);

create table audit_log (
  id bigint primary key generated always as identity,
  at timestamptz not null default now(),
  author_id integer references people,
  author_name text,
  action text not null,
  record_type text not null,
  record_id text not null,
  record_name text not null,
  before jsonb,
  after jsonb
);

create index audit_log_at on audit_log (at, id);
create index audit_log_author on audit_log (author_id, at);
create index audit_log_record on audit_log (record_type, record_id, at);

create function refuse_audit_change() returns trigger language plpgsql as $$
begin
  raise exception 'The audit log only grows';
end
$$;

create trigger audit_log_only_grows before update or delete or truncate on audit_log
  for each statement execute function refuse_audit_change();
