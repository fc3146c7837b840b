import type { DataCategory, DataColumn, DataLink, DataTable } from '@contract/data';
import { accept, complete } from '@/pages/data/query/completion';

function column(name: string, category: DataCategory, rest?: Partial<DataColumn>) {
  return { name, category, type: category, isArray: false, labels: [], ...rest } as DataColumn;
}

function table(id: string, ...columns: DataColumn[]) {
  const [name, schema = 'public'] = id.split('.').reverse();
  return { id, schema, name, columns } as DataTable;
}

function link(from: string, name: string, to: string) {
  return { from: { table: from, columns: [name] }, to: { table: to, columns: ['id'] } } as DataLink;
}

const orders = table(
  'orders',
  column('customer_id', 'integer'),
  column('status', 'enum', { labels: ['new', "won't pay"] }),
  column('is_gift', 'boolean'),
  column('Unit price', 'decimal'),
  column('sizes', 'integer', { isArray: true }),
);
const source = {
  name: 'shop',
  tables: [
    orders,
    table('customers', column('name', 'text'), column('referrer_id', 'integer')),
    table('仓库.库存', column('orderId', 'integer'), column('数量', 'integer')),
  ],
  links: [
    link('orders', 'customer_id', 'customers'),
    link('customers', 'referrer_id', 'customers'),
    link('仓库.库存', 'orderId', 'orders'),
  ],
};

/** The caret is at `^`, or else at the end. */
function at(marked: string) {
  const query = marked.replace('^', '');
  return { query, completion: complete(source, orders, query, `${marked}^`.indexOf('^')) };
}

test.each([
  ['cus', ['customer_id', 'customer.']],
  ['is_gift == true AND NOT (PRI', ['`Unit price`']],
  ['`Unit p', ['`Unit price`']],
  ['Customer.referrer_id.na', ['name']],
  ['customer.name.', ['length']],
  ['@li', ['@links.仓库.库存.order.']],
  ['customer.@links.or', ['@links.orders.customer.']],
  ['@links.仓库.库存.orderId.', ['@count', 'orderId', '数量', 'order.']],
  ['ALL @links.仓库.库存.order.数量.', ['@sum', '@avg', '@min', '@max']],
  ['sizes.@c', ['@count']],
  ['is_gift ', ['==', '!=', 'IN {']],
  ['customer.name con', ['CONTAINS', 'CONTAINS[c]']],
  ['status IN {', ["'new'", String.raw`'won\'t pay'`, 'NULL']],
  ['is_gift != tr', ['true']],
  ["customer.name CONTAINS[c] 'a AND (' ", ['AND', 'OR', 'SORT(', 'DISTINCT(', 'LIMIT(']],
  ['sizes BETWEEN {1, 2} an', ['AND']],
  ['SORT(status ', ['ASC', 'DESC']],
  ['SORT(status DESC, siz', ['sizes']],
  ['DISTINCT(status) li', ['LIMIT(']],
  ['DISTINCT(status ', []],
  ["status == 'cus", []],
  ['customer_id > 12', []],
  ['nothing.', []],
  ['is_gift == true OR sub', ['SUBQUERY(']],
  ['SUBQUERY(', ['customer.', '@links.仓库.库存.order,']],
  ['SUBQUERY(customer.@links.or', ['@links.orders.customer,']],
  ['SUBQUERY(@links.仓库.库存.order, $s, $', ['$s.']],
  ['SUBQUERY(@links.仓库.库存.order, $s, $s.', ['orderId', '数量', 'order.']],
  ['SUBQUERY(@links.仓库.库存.order, $s, ($s.数量 > 1) AND $s.order.is_gift ', ['==', '!=', 'IN {']],
  ['SUBQUERY(@links.仓库.库存.order, $s, 数量 > 1 ', ['AND', 'OR']],
  ['SUBQUERY(@links.仓库.库存.order, $s, 数量 > 1).', ['.@count']],
  ['SUBQUERY(@links.仓库.库存.order, $s, 数量 > 1).@count > 0 AND siz', ['sizes']],
  [
    'SUBQUERY(customer.@links.customers.referrer, $c, SUBQUERY($c.@links.orders.customer, $o, $o.st',
    ['status', 'customer_id', 'customer.'],
  ],
  ["spec.parts[0]['a b'] == 1 an", ['AND']],
])('after %s come %j', (query, expected) => {
  expect(at(query).completion.suggestions.map(({ text }) => text)).toEqual(expected);
});

test.each([
  ['sta', 'status ^'],
  ['customer.n^ope == 1', 'customer.name^ == 1'],
  ['SORT(si^)', 'SORT(sizes^)'],
  ['is_gift == true lim', 'is_gift == true LIMIT(^'],
  ['is^ == true', 'is_gift^ == true'],
])('taking the first suggestion turns %s into %s', (marked, expected) => {
  const { query, completion } = at(marked);
  const [text, caret] = accept(query, completion, completion.suggestions[0] ?? { text: '' });
  expect(`${text.slice(0, caret)}^${text.slice(caret)}`).toBe(expected);
});
