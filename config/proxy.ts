const target = process.env.BACKDESK_API;

/** With `BACKDESK_API` set, `max dev` talks to that running server instead of to the demo company. */
export const proxy = target ? { '/api': { target } } : undefined;
