alter table settings add column heatmap_limits double precision[] not null default '{37.5, 50, 55, 60, 65, 70, 80}';

create table timesheets (
  id integer primary key generated always as identity,
  version integer not null default 0,
  person_id integer not null references people,
  week_start date not null check (extract(isodow from week_start) = 1),
  status text not null default 'open',
  minutes integer not null default 0,
  comment text,
  decided_by_id integer references people
);

-- With the minutes in it, the heatmap reads this index alone.
create unique index timesheets_week on timesheets (person_id, week_start) include (minutes);
create index timesheets_submitted on timesheets (week_start, id) where status = 'submitted';
create index timesheets_week_start on timesheets (week_start);

create table time_entries (
  person_id integer not null references people,
  day date not null,
  project_id integer not null references projects,
  version integer not null,
  minutes integer not null check (minutes between 1 and 1440),
  note text,
  primary key (person_id, day, project_id)
);
