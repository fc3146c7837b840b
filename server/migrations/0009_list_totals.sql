-- Lists count and sum these rows instead of every request. A change only adds rows, so that no two wait for each other.
create table payment_totals (
  requester_id integer not null,
  department_id integer,
  project_id integer not null,
  status text not null,
  count integer not null,
  amount numeric not null
);

insert into payment_totals
select requester_id, department_id, project_id, status, count(*), sum(amount) from payments group by 1, 2, 3, 4;

create index payment_totals_requester on payment_totals (requester_id);

create function total_payment() returns trigger language plpgsql as $$
begin
  if tg_op <> 'INSERT' then
    insert into payment_totals values (old.requester_id, old.department_id, old.project_id, old.status, -1, -old.amount);
  end if;
  if tg_op <> 'DELETE' then
    insert into payment_totals values (new.requester_id, new.department_id, new.project_id, new.status, 1, new.amount);
  end if;
  return null;
end
$$;

create trigger payments_totalled
  after insert or delete or update of requester_id, department_id, project_id, status, amount on payments
  for each row execute function total_payment();

-- Whose requests each person has had to do with. It may hold a pair twice, again so that nobody waits.
create table approval_contacts (
  person_id integer not null,
  type text not null,
  requester_id integer not null
);

insert into approval_contacts
select distinct person_id, type, requester_id
from approval_events join approval_rounds using (type, record_id),
  unnest(array[author_id, on_behalf_of_id, to_id]) person_id
where person_id <> requester_id;

create index approval_contacts_person on approval_contacts (person_id, type, requester_id);

create function note_contacts() returns trigger language plpgsql as $$
begin
  insert into approval_contacts
  select distinct party, type, requester_id
  from approval_rounds round, unnest(array[new.author_id, new.on_behalf_of_id, new.to_id]) party
  where type = new.type and record_id = new.record_id and party <> requester_id and not exists (
    select from approval_contacts where (person_id, type, requester_id) = (party, round.type, round.requester_id));
  return null;
end
$$;

create trigger approval_events_noted after insert on approval_events for each row execute function note_contacts();

-- The trigram index can't serve a term of one or two characters, which in Chinese is a whole word.
create function short_terms(text) returns text[] language sql immutable parallel safe cost 1000
return array(
  select substr($1, start, size) from generate_series(1, length($1)) start, generate_series(1, 2) size);

create index payments_short_search on payments using gin (short_terms(search_text));
