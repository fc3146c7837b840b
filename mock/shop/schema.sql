create type order_status as enum ('new', 'paid', 'shipped', 'cancelled');
create domain email as text check (value like '%@%');

create table categories (
  id integer primary key generated always as identity,
  name text not null unique,
  parent_id integer references categories
);

create table customers (
  id bigint primary key generated always as identity (start with 9007199254740993),
  name text not null,
  email email unique,
  note text,
  is_member boolean not null default false,
  born_on date,
  referrer_id bigint references customers on delete set null,
  joined_at timestamptz not null default now()
);

comment on column customers.referrer_id is 'Who recommended the shop';

create table products (
  id integer primary key generated always as identity,
  sku varchar(12) not null unique,
  name text not null,
  category_id integer not null references categories,
  price numeric(12, 2) not null constraint price_above_zero check (price > 0),
  weight real,
  colours text[] not null default '{}',
  ratings smallint[],
  details jsonb,
  description text,
  picture bytea
);

create table tags (
  id integer primary key generated always as identity,
  name text not null unique
);

create table product_tags (
  product_id integer references products on delete cascade,
  tag_id integer references tags on delete cascade,
  primary key (product_id, tag_id)
);

create table orders (
  id uuid primary key default gen_random_uuid(),
  customer_id bigint not null references customers on delete cascade,
  status order_status not null default 'new',
  placed_at timestamptz not null default now()
);

create index orders_customer on orders (customer_id);

create table order_lines (
  order_id uuid references orders on delete cascade,
  position smallint,
  product_id integer not null references products,
  quantity integer not null default 1 check (quantity > 0),
  price numeric(12, 2) not null,
  total numeric generated always as (quantity * price) stored,
  primary key (order_id, position)
);

create view customer_totals as
  select name, count(distinct orders.id) as orders, coalesce(sum(total), 0) as spent
  from customers left join orders on customer_id = customers.id left join order_lines on order_id = orders.id
  group by customers.id;

create table visits (
  at timestamptz not null,
  customer_id bigint references customers on delete set null,
  address inet,
  page text
) partition by range (at);

create table visits_2025 partition of visits for values from ('2025-01-01') to ('2026-01-01');
create table visits_later partition of visits default;

comment on table visits is 'Has no primary key, so it is read-only';

create schema "仓库";

create table "仓库"."库存" (
  "仓位" char(4) primary key,
  "productId" integer not null references products on delete cascade,
  "数量" integer not null
);

create table "Every Type" (
  id serial primary key,
  "smallint" smallint, "bigint" bigint, "numeric" numeric, "double" double precision, "money" money,
  "boolean" boolean, "char" char(3), "text" text, "enum" order_status, "domain" email, "uuid" uuid,
  "date" date, "time" time, "timetz" timetz, "timestamp" timestamp, "timestamptz" timestamptz, "interval" interval,
  "json" json, "jsonb" jsonb, "xml" xml, "bytea" bytea, "bits" bit(4),
  "inet" inet, "macaddr" macaddr, "point" point, "range" int4range, "tsvector" tsvector,
  "matrix" integer[], "enums" order_status[]
);
