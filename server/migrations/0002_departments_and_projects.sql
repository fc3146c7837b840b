alter table settings add column project_code_prefix text not null default 'custom_';

alter table departments add column approval_limit numeric(17, 2) check (approval_limit >= 0);

-- A path of names then leads to one department.
create unique index departments_name_unique on departments (coalesce(parent_id, 0), lower(name));

create table projects (
  id integer primary key generated always as identity,
  version integer not null default 1,
  code text not null,
  name text not null,
  sort_name text collate "C" not null,
  search_text text not null,
  description text,
  status text not null default 'active',
  archived boolean not null default false,
  starts_on date,
  ends_on date,
  owner_id integer not null references people,
  constraint projects_dates_in_order check (starts_on <= ends_on)
);

create unique index projects_code_unique on projects (lower(code));
create index projects_owner on projects (owner_id);
create index projects_sort_name on projects (sort_name, id);

create table project_members (
  project_id integer not null references projects,
  person_id integer not null references people,
  primary key (project_id, person_id)
);

create index project_members_person on project_members (person_id);

create table budget_lines (
  id integer primary key generated always as identity,
  version integer not null default 1,
  project_id integer not null references projects,
  position integer not null,
  title text not null,
  category text not null,
  amount numeric(17, 2) not null check (amount >= 0),
  due_on date,
  tags text[] not null default '{}',
  locked boolean not null default false
);

create index budget_lines_project on budget_lines (project_id, position);
