/**
 * Imports inside libraries that lead to a file of src/substitutes instead, which says why. Unlike an alias, each holds
 * for one importing file only.
 *
 * @type {{ importer: string, request: RegExp, substitute: string }[]}
 */
module.exports = [
  { importer: 'pro-components/es/table/Table.js', request: /\/ValueTypeToComponent$/, substitute: 'proFields' },
  { importer: 'pro-components/es/table/TableSearch.js', request: /\/components\/Form$/, substitute: 'proSearchForm' },
];
