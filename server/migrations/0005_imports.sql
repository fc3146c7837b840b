-- The file is an upload that is never attached, so both are cleared after a day.
create table imports (
  id uuid primary key references files on delete cascade,
  kind text not null,
  options jsonb not null default '{}',
  status text not null default 'uploaded',
  transaction_id text,
  progress real not null default 0,
  counts jsonb,
  failure jsonb
);
