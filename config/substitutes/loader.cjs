const substitutes = require('./list.cjs');

const requests = /(?<=\b(?:from|import) ['"])[^'"]+/g;

/**
 * Rewrites a library file's imports for the bundler.
 *
 * @this {{ resourcePath: string }}
 * @param {string} source
 * @returns {string}
 */
module.exports = function substituteImports(source) {
  const path = this.resourcePath.replaceAll('\\', '/');
  return substitutes
    .filter(({ importer }) => path.endsWith(importer))
    .reduce((before, { importer, request, substitute }) => {
      const after = before.replace(requests, (found) => (request.test(found) ? `@/substitutes/${substitute}` : found));
      if (after === before) throw new Error(`${importer} no longer imports ${request}. Update config/substitutes.`);
      return after;
    }, source);
};
