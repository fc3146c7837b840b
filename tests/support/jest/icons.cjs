// The index of @ant-design/icons loads all its 800 icons. This loads the ones that are used.
module.exports = new Proxy(
  { __esModule: true, createFromIconfontCN: require('@ant-design/icons/lib/components/IconFont').default },
  { get: (known, name) => known[name] ?? require(`@ant-design/icons/lib/icons/${name}`).default },
);
