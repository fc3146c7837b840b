create table notifications (
  id bigint primary key generated always as identity,
  person_id integer not null references people,
  kind text not null,
  type text not null,
  record_id integer not null,
  author_id integer references people,
  created_at timestamptz not null default now(),
  read_at timestamptz,
  mail_due_at timestamptz
);

create index notifications_person on notifications (person_id, id);
create index notifications_unread on notifications (person_id) where read_at is null;
create index notifications_unread_record on notifications (type, record_id) where read_at is null;
create index notifications_mail on notifications (person_id, mail_due_at) where mail_due_at is not null;

create table notification_preferences (
  person_id integer primary key references people,
  mail text not null default 'immediately',
  language text
);

create table mail_failures (
  person_id integer primary key references people,
  address text not null,
  reason text not null,
  tries integer not null,
  first_at timestamptz not null default now(),
  last_at timestamptz not null default now(),
  retry_at timestamptz
);
