const { dirname, join, sep } = require('node:path');
const substitutes = require('../../../config/substitutes/list.cjs');

/** Gives pro-components' CommonJS build the substitutes that the bundler gives its other one. */
module.exports = (request, options) => {
  const folder = options.basedir.replaceAll(sep, '/');
  const found = substitutes.find(
    (entry) => folder.endsWith(dirname(entry.importer).replace('/es/', '/lib/')) && entry.request.test(request),
  );
  const path = found ? join(__dirname, '../../../src/substitutes', found.substitute) : request;
  return options.defaultResolver(path, options);
};
