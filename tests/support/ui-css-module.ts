/** Stands in for every style sheet: a class is named as in the source. */
export default new Proxy({}, { get: (_, className) => className });
