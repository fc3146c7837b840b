create table favourite_queries (
  id integer primary key generated always as identity,
  person_id integer not null references people,
  source text not null,
  table_id text not null,
  query text not null
);

create index favourite_queries_table on favourite_queries (person_id, source, table_id);
