import { z } from 'zod';
import { type Environment, readVariables } from './environment';

/** Backdesk's own database, in the data browser. */
export const ownSourceName = 'backdesk';

const shape = 'must be JSON like [{"name": "shop", "url": "postgres://user:password@host/shop", "writable": false}]';

const source = z.strictObject(
  {
    name: z
      .string(shape)
      .regex(
        /^[\p{L}\p{N}_][\p{L}\p{N}_. -]{0,62}$/u,
        'takes names of up to 63 letters, digits, spaces, dots and dashes',
      ),
    url: z.string(shape).regex(/^postgres(ql)?:\/\//, 'takes URLs like postgres://user:password@host:5432/database'),
    writable: z.boolean(shape).default(false),
  },
  shape,
);

export type SourceConfig = z.output<typeof source>;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The parser's message would quote the text, passwords included.
    return null;
  }
}

const sources = z
  .array(source, shape)
  .refine(
    (list) => new Set([ownSourceName, ...list.map(({ name }) => name)]).size === list.length + 1,
    `must give each source a name of its own, and none the name ${ownSourceName}`,
  );

export function readSources(environment: Environment): SourceConfig[] {
  const variables = z.object({ BACKDESK_SOURCES: z.string().transform(parseJson).pipe(sources).default([]) });
  return readVariables(variables, environment).BACKDESK_SOURCES;
}
