/** pro-components' texts in each of the languages that Backdesk doesn't speak. */
export default new Proxy(
  {},
  {
    get(): never {
      throw new Error('pro-components’ texts in this language are left out. Add its folder to locales/.');
    },
  },
);
