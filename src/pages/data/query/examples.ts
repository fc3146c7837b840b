/** The whole language, on the demo shop's tables. Each topic has a title and a note among the messages. */
export const examples = {
  comparing: ['price >= 20', "name != 'Small cup'", 'weight < price', 'id IN {1, 2, 3}', 'price BETWEEN {10, 50}'],
  text: [
    "name BEGINSWITH 'Small'",
    "name ENDSWITH 'pot'",
    "name CONTAINS[c] 'TEA'",
    "sku LIKE 'SKU-1?0*'",
    'name.length > 10',
  ],
  logic: ['price < 50 AND (weight > 1 OR NOT id == 3)', 'price < 50 && !(id == 1 || id == 2)', 'TRUEPREDICATE'],
  values: [
    String.raw`note == "It's \"new\"\n"`,
    'id == 0x1F',
    'is_member == true',
    'email == NULL',
    'checksum == 0x00ff10',
    'id == uuid(c4ca4238-a0b9-2382-0dcc-509a6f75849b)',
  ],
  dates: ['born_on < 1990-01-01', 'placed_at > 2026-03-15@09:30:00', 'placed_at > 2026-03-15T09:30:00:500000000'],
  links: ["category.parent.name == 'Home'", 'referrer.name == NULL', "@links.orders.customer.status == 'paid'"],
  lists: [
    "ANY colours == 'green'",
    'ALL ratings >= 4',
    "NONE @links.orders.customer.status == 'new'",
    '@links.orders.customer.@count > 3',
    '@links.order_lines.order.@sum.total > 500',
    'ratings.@avg > 4',
  ],
  subquery: ['SUBQUERY(@links.order_lines.product, $line,\n  $line.quantity > 3 AND $line.price < 50).@count > 0'],
  json: ['details.size.width == 12', "details['in stock'] == true", 'details.parts[0] > 1', "details.tags[*] == 'new'"],
  steps: ['price > 20 SORT(category.name ASC, price DESC)', 'SORT(price DESC) DISTINCT(category_id) LIMIT(3)'],
  names: ['数量 > 10', '`null` == 1 AND `Unit price` > 5'],
};
