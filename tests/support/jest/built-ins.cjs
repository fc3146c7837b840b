const { runInContext } = require('node:vm');

const names = 'Array, Boolean, JSON, Map, Math, Number, Object, Reflect, RegExp, Set, String, Symbol, WeakMap';

/** In Jest's sandbox, each use of a global calls into Node.js. A constant of the same name hides it, and costs nothing. */
exports.pinBuiltIns = (environment) => runInContext(`const { ${names} } = globalThis`, environment.getVmContext());
