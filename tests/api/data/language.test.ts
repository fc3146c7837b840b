import { dataLimits } from '../../../contract/limits';
import { fillShop } from '../../../mock/shop/database';
import { refusal, startForAllTests, success } from '../../support/api';
import { browseForAllTests, pageOf, queryTable, sourceSql } from '../../support/api/data';

startForAllTests();
browseForAllTests(fillShop);

/** For each table, queries with the end of a `select id from` that means the same. */
const examples: Record<string, [query: string, sql: string][]> = {
  products: [
    ['id == 1 OR id = 0x10 || 3 == id', 'where id in (1, 3, 16)'],
    ['id != 1 AND id <> 2 && id < 5', 'where id in (3, 4)'],
    ['id <= 2 or id > 23 or id >= 2.3e1', 'where id in (1, 2, 23, 24)'],
    ['NOT id > 3 AND id > 1 OR id == 9', 'where id in (2, 3, 9)'],
    ['!(id > 3 and (id > 1 Or id == 2))', 'where id <= 3'],
    ['TRUEPREDICATE AND NOT FalsePredicate', ''],
    ['id == category_id', 'where id = category_id'],
    ['weight == 0.2', 'where id = 2'],
    ['weight IN {nil, 0.2}', 'where weight is null or id = 2'],
    ['price BETWEEN {12.5, 27}', 'where id <= 3'],
    [`name IN[c] {'small CUP', "LARGE pen"}`, 'where id in (2, 12)'],
    ["name ==[c] 'small cup' AND name != 'small cup' AND NOT name !=[c] 'SMALL CUP'", 'where id = 2'],
    ["name BEGINSWITH 'Small' AND name ENDSWITH[c] 'N'", 'where id in (3, 6)'],
    ["name CONTAINS 'tea' AND NOT name CONTAINS 'TEA'", "where name like '%tea%'"],
    ["name LIKE[c] 's*p?n'", 'where id in (3, 6)'],
    ["name LIKE 'S%' OR name CONTAINS '_' OR id == 1", 'where id = 1'],
    ["category.parent.parent.name == 'Home'", 'where category_id = 3'],
    ["category_id.name == 'Kitchen'", 'where category_id = 2'],
    ['category.parent.name == NULL', 'where category_id = 5'],
    ["category.name IN {'Kitchen', 'Lighting'}", 'where category_id in (2, 4)'],
    ["colours == 'green'", "where 'green' = any(colours)"],
    ["'black' IN colours", "where 'black' = any(colours)"],
    ["ALL colours == 'white'", 'where cardinality(colours) < 2'],
    ["NONE colours == 'white'", "where colours = '{}'"],
    ['ratings == nil AND ratings.@size == 0 AND ratings.@sum == 0 AND ratings.@avg == nil', 'where ratings is null'],
    ['ratings.@min == 3 AND ratings.@max == 5 AND ratings.@avg == 4', "where ratings = '{4,5,3}'"],
    ['name.length == 9', 'where length(name) = 9'],
    ["ANY @links.product_tags.product_id.tag.name == 'new'", 'where id % 3 = 0'],
    ['@links.order_lines.product.@count == 0', 'where id > 22'],
    ['@links.仓库.库存.product.数量 == 13', 'where id = 1'],
    [
      '@links.order_lines.product.@sum.quantity > 70',
      'where (select sum(quantity) from order_lines where product_id = id) > 70',
    ],
    [
      "SUBQUERY(@links.order_lines.product, $l, $l.quantity == 4 AND $l.order.status == 'new').@count > 2",
      `where (select count(*) from order_lines join orders on orders.id = order_id
        where product_id = products.id and quantity = 4 and status = 'new') > 2`,
    ],
    ['subquery(@links.order_lines.product, $l, price == $l.product.price).@size IN {0, 99}', 'where id > 22'],
    ['details.size.width == 12 OR details["size"].height BETWEEN {28, 29}', 'where id in (3, 23, 24)'],
    ['details.inStock == false AND details.size.@count == 2 AND details.colour == nil', 'where id % 5 = 1'],
    [`details.size == '{"width":10,"height":6.0}' OR details.size.width == '11'`, 'where id = 1'],
    ['SORT(details.size.width DESC) DISTINCT(details.inStock)', 'where id in (21, 24) order by id desc'],
    ['SORT(category_id ASC, price DESC)', 'order by category_id, price desc'],
    ['SORT(price DESC) LIMIT(2)', 'where id > 22 order by id desc'],
    ['LIMIT(2) SORT(price DESC)', 'where id < 3 order by id desc'],
    ['DISTINCT(category_id) LIMIT(3)', 'where id in (1, 3, 4)'],
    ['LIMIT(3) DISTINCT(category_id)', 'where id in (1, 3)'],
  ],
  customers: [
    ['id == 9007199254740993', 'where id = 9007199254740993'],
    ["note != ''", "where note is distinct from ''"],
    ['is_member == true AND is_member != FALSE', 'where is_member'],
    ["name BEGINSWITH '小雨' AND name BEGINSWITH '\\u5c0f'", "where name like '小雨%'"],
    ['born_on < 1971-01-01', "where born_on < '1971-01-01'"],
    ['joined_at == 2025-01-06@09:30:00:123456000', 'where id = 9007199254740993'],
    ['joined_at < 2025-01-06T09:30:00:123456001', 'where id = 9007199254740993'],
  ],
  orders: [
    ['id == uuid(c4ca4238-a0b9-2382-0dcc-509a6f75849b)', "where id = md5('1')::uuid"],
    ["status > 'paid' AND status != 'lost'", "where status in ('shipped', 'cancelled')"],
  ],
  categories: [
    [
      `SUBQUERY(@links.products.category, $p,
        SUBQUERY($p.@links.order_lines.product, $l, TRUEPREDICATE).@count == 0).@count == 1`,
      'where id in (5, 6)',
    ],
  ],
  'Every Type': [
    [String.raw`text == "Two\nlines" AND '\'' == "'" AND "\"\\" == '"\\'`, 'where id = 1'],
    ["`time` > '9:30' AND interval > '25 hours' AND jsonb CONTAINS 'big' AND bytea.length == 3", 'where id = 1'],
    [`json == '{"a":[true,null],"b":1}' AND jsonb == '{"big":12345678901234567890}' AND json != 'b'`, 'where id = 1'],
    [
      'json.a[0] == true AND json.a[*] == nil AND jsonb.big > 12345678901234567889 AND json.length == 27',
      'where id = 1',
    ],
    [String.raw`bytea == 0x00FF10 AND bytea == '\x00ff10' AND bytea IN {'00ff10'} AND bytea != 0xff10`, 'where id = 1'],
    [String.raw`bytea == '\x'`, 'where id = 2'],
    ['numeric > 12345678901234567890.123456788 AND matrix.@sum == 6 AND double < 1e999', 'where id = 1'],
  ],
};

describe.each(Object.entries(examples))('on %s', (table, cases) => {
  test.each(cases)('%s', async (query, sql) => {
    const expected = await sourceSql(
      `select id from "${table}" ${sql} ${sql.includes('order by') ? '' : 'order by id'}`,
    );

    const { items } = await pageOf(table, { query, limit: 1000 });

    expect(expected).not.toEqual([]);
    expect(items.map(({ id }) => ({ id }))).toEqual(expected);
  });
});

test.each([
  ['colour == 1', 'colour', 'no column “colour”'],
  ['category.title == 1', 'title', '“categories” has no column “title”'],
  ['@links.orders.product.@count > 0', '@links.orders.product', 'no link “orders.product”'],
  ['@links.order_lines.@count > 0', '@links.order_lines.@count', 'its column: @links.order_lines.product_id'],
  ['@links.库存 == 1', '@links.库存', 'its column: @links.仓库.库存.productId'],
  ["@links.order_lines.product.order.placed_at > '2026-04-01'", "'2026-04-01'", 'without quotes: 2026-04-01'],
  ["'2026-04-01 08:00' < @links.order_lines.product.order.placed_at", "'2026-04-01 08:00'", ': 2026-04-01@08:00'],
  ["@links.order_lines.product.order_id == 'c4'", "'c4'", 'without quotes: uuid(…)'],
  ['picture == 12', '12', '“picture” is binary'],
  ['SUBQUERY(colours, $c, TRUEPREDICATE).@count > 0', 'colours', 'such as @links.table.column'],
  ['SUBQUERY(@links.order_lines.product, l, TRUEPREDICATE).@count > 0', 'l', 'a variable such as $x'],
  ['SUBQUERY(@links.order_lines.product, $l, $m.quantity > 1).@count > 0', '$m', 'knows only $l'],
  ['SUBQUERY(@links.order_lines.product, $l, TRUEPREDICATE)', '', 'expected .@count'],
  ['$l.price > 1', '$l', 'outside a SUBQUERY'],
  ['details.made > 2026-03-15', '2026-03-15', '“details.made” is JSON'],
  ['ANY details.tags == 1', 'details.tags', '[*] in JSON'],
  ['colours[0] == 1', '[0]', "can't follow"],
  ["details['\\u0000'] == 1", "['\\u0000']", "can't hold"],
  ['@links.order_lines.product > 0', '@links.order_lines.product', 'these are rows'],
  ["price == 'cheap'", "'cheap'", '“price” is a number'],
  ['2026-03-15 < name', '2026-03-15', '“name” is text'],
  ['category.name IN {"a", 1}', '1', '“category.name” is text'],
  ['name == price', 'price', '“name” is text'],
  ['price CONTAINS 1', 'price', 'CONTAINS'],
  ['price ==[c] 1', 'price', '[c]'],
  ["name <[c] 'a'", '[c]', '[c] goes with'],
  ['ALL price > 1', 'price', 'ALL needs a list'],
  ['id IN 1', '1', 'IN needs a list'],
  ['colours.@sum > 1', '@sum', '“colours”'],
  ['price.length > 1', 'length', "can't follow"],
  ['SORT(colours ASC)', 'colours', 'this is a list'],
  ["@links.order_lines.product.order.status < 'lost'", "'lost'", 'new, paid, shipped, cancelled'],
  ["details == 1 OR id == 'x'", '1', '“details” is text'],
  ["name == 'open", "'open", 'never closed'],
  ["name == 'a\\qb'", '\\q', 'escape'],
  ["name == '\\u0000'", "'\\u0000'", "can't hold"],
  ['id == uuid(12)', 'uuid(12)', "isn't a UUID"],
  ['id == 2026-02-30', '2026-02-30', 'real date'],
  ['id 1', '1', 'an operator'],
  ['id == 1; drop table products', ';', 'found “;”'],
  ['(id == 1', '', 'the query ends'],
  ['LIMIT(-1)', '-', 'a whole number'],
])('%s is refused at %s', async (query, culprit, words) => {
  const reply = await queryTable('products', { query });

  expect(reply).toMatchObject({ ...refusal('invalid', 'query'), status: 400, message: expect.stringContaining(words) });
  const start = query.lastIndexOf(culprit);
  expect(reply.data.position).toEqual({ start, end: start + culprit.length });
});

const ones = (count: number) => `{${Array(count).fill(1)}}`;

test.each<[keyof typeof dataLimits, (size: number) => string]>([
  ['queryLength', (size) => `${'!'.repeat(size - 5)} id>1`],
  ['queryDepth', (size) => `${'(id>1 OR '.repeat(size)}id>1${')'.repeat(size)}`],
  ['pathLength', (size) => `${'parent.'.repeat(size - 1)}id IN ${ones(100)}`],
  [
    'querySteps',
    (size) => Array.from({ length: size }, (_, n) => ['SORT(parent.id)', 'LIMIT(9)', 'DISTINCT(id)'][n % 3]).join(''),
  ],
  ['queryComparisons', (size) => `${ones(100)} == ${ones(Math.ceil(size / 100))}`],
])('a query may reach the limit %s, but not pass it', async (name, queryOfSize) => {
  const limit = dataLimits[name] as number;

  expect(await queryTable('categories', { query: queryOfSize(limit), limit: 1 })).toMatchObject(success());
  expect(await queryTable('categories', { query: queryOfSize(limit + 1) })).toMatchObject({
    outcome: 'invalid',
    message: expect.stringContaining(`at most ${limit}`),
    data: { position: expect.anything() },
  });
});

test.each([
  ['open parentheses', '('.repeat(4000)],
  ['an unfinished nest', `${'(NOT '.repeat(32)}id ==`],
  ['a long list against another', `${ones(990)} == ${ones(990)}`],
  ['a long list against a long way back', `${ones(1500)} == ${'@links.categories.parent.'.repeat(5)}id`],
  [
    'subqueries that double at each level',
    `${'SUBQUERY(@links.categories.parent, $c, '.repeat(30)}id > 0${').@count BETWEEN {1, 2}'.repeat(30)}`,
  ],
  ['hundreds of steps', 'SORT(id)LIMIT(1)'.repeat(250)],
  ['a sort by a thousand columns', `SORT(${Array(1000).fill('id')})`],
])('%s: refused before it reaches the database', async (_name, query) => {
  expect(await queryTable('categories', { query })).toMatchObject(refusal('invalid', 'query'));
});
