const { readdirSync } = require('node:fs');
const { join } = require('node:path');

// pro-components names its languages as the folders of locales/ are named, but with an underscore.
const spoken = readdirSync(join(__dirname, '../../locales')).filter((name) => !name.includes('.'));
const otherLanguage = new RegExp(`/locale/(?!${spoken.join('|').replaceAll('-', '_')})`);

/**
 * Imports inside libraries that lead to a file of src/substitutes instead, which says why. Unlike an alias, each holds
 * for one importing file only.
 *
 * @type {{ importer: string, request: RegExp, substitute: string }[]}
 */
module.exports = [
  { importer: 'pro-components/es/table/Table.js', request: /\/ValueTypeToComponent$/, substitute: 'proFields' },
  { importer: 'pro-components/es/table/TableSearch.js', request: /\/components\/Form$/, substitute: 'proSearchForm' },
  { importer: 'pro-components/es/provider/intl.js', request: otherLanguage, substitute: 'proLanguage' },
  { importer: 'umi-request/dist/index.esm.js', request: /^qs$/, substitute: 'queryString' },
  { importer: 'plugin-locale/index.ts', request: /\/SelectLang$/, substitute: 'selectLang' },
];
