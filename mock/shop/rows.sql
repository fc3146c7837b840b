insert into categories (name, parent_id) values
  ('Home', null), ('Kitchen', 1), ('Tea ware', 2), ('Lighting', 1), ('Stationery', null), ('Notebooks', 5);

insert into tags (name) values ('gift'), ('handmade'), ('new'), ('sale');

insert into customers (name, email, note, is_member, born_on, joined_at)
select
  (array['Ada', 'Bo', 'Chen', 'Dara', 'Emil', 'Fen', 'Gita', 'Hugo', 'Ines', 'Jun', '小雨', '子涵'])[n % 12 + 1]
    || ' ' || (array['Alder', 'Birch', 'Cedar', 'Elm', 'Fir', 'Hazel', 'Larch', 'Maple', 'Oak', 'Pine', 'Yew'])[n % 11 + 1],
  case when n % 7 > 0 then 'customer' || n || '@example.com' end,
  (array[null, '', 'Leave parcels with the porter', null])[n % 4 + 1],
  n % 3 = 0,
  case when n % 5 > 0 then date '1970-01-01' + n * 97 end,
  timestamptz '2025-01-06 09:30:00.123456Z' + n * interval '61 hours 7 minutes'
from generate_series(0, 131) n;

update customers set referrer_id = id - 3 where id % 4 = 0 and id - 3 in (select id from customers);

insert into products (sku, name, category_id, price, weight, colours, ratings, details, description, picture)
select
  'SKU-' || (1000 + n),
  (array['Small', 'Large', 'Travel', 'Classic'])[n / 6 + 1] || ' ' || kind,
  category,
  12.5 + n * 7.25,
  case when n % 4 > 0 then 0.1 * (n + 1) end,
  (array['white', 'green', 'black'])[1:n % 4],
  case when n % 3 > 0 then array[3 + n % 3, 5, 4 - n % 2] end,
  jsonb_build_object('size', jsonb_build_object('width', 10 + n, 'height', 6 + n), 'inStock', n % 5 > 0),
  repeat('A made-up ' || kind || ' for a made-up shop. ', 1 + n % 6 * 9),
  case when n % 2 = 0 then decode(repeat(md5(kind), 40), 'hex') end
from generate_series(0, 23) n,
  lateral (select (array['teapot', 'cup', 'pan', 'lamp', 'notebook', 'pen'])[n % 6 + 1], (array[3, 3, 2, 4, 6, 5])[n % 6 + 1])
    picked (kind, category);

insert into product_tags select products.id, tags.id from products, tags where (products.id + tags.id) % 3 = 0;

insert into orders
select md5(n::text)::uuid, 9007199254740993 + n * n % 97, (enum_range(null::order_status))[n % 4 + 1],
  timestamptz '2026-01-05 08:00Z' + n * interval '19 hours 13 minutes'
from generate_series(1, 300) n;

insert into order_lines (order_id, position, product_id, quantity, price)
select md5(n::text)::uuid, line, products.id, 1 + (n + line) % 4, price
from generate_series(1, 300) n, generate_series(1, 1 + n % 3) line, products
where products.id = 1 + (n * 5 + line * 7) % 22;

insert into visits
select timestamptz '2025-11-01Z' + n * interval '23 hours', case when n % 3 > 0 then 9007199254740993 + n end,
  inet '192.0.2.0' + n, (array['/', '/cart', '/products'])[n % 3 + 1]
from generate_series(1, 120) n;

insert into "仓库"."库存" select 'A-' || lpad(id::text, 2, '0'), id, id * 13 % 40 from products;

insert into "Every Type" values
  (default, -32768, 9223372036854775807, 12345678901234567890.123456789, 0.1, 12.5,
    true, 'abc', E'Two\nlines', 'paid', 'a@example.com', '0b9d3c5e-6f0a-4b1c-8d2e-3f4a5b6c7d8e',
    '2026-03-15', '09:30:00.000001', '09:30+08', '2026-03-15 09:30:00.123456', '2026-03-15 09:30:00.123456+08', '1 day 02:00',
    '{"b": 1, "a": [true, null]}', '{"big": 12345678901234567890}', '<note>Hello</note>', '\x00ff10', B'1010',
    '192.0.2.1/24', '02:00:00:00:00:01', '(1.5,2)', '[1,10)', 'tea pot', '{{1,2},{3,null}}', '{new,paid}');

insert into "Every Type" ("text", "jsonb", "bytea", "matrix", "double", "date") values ('', 'null', '', '{}', 'NaN', 'infinity');
insert into "Every Type" default values;

analyze;
