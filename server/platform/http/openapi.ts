import { z } from 'zod';
import { errorCodes, successCode } from '../../../contract/errors';
import {
  type Access,
  apiPrefix,
  idempotencyHeader,
  type Route,
  type RouteKey,
  splitRouteKey,
  uploadMediaType,
} from '../../../contract/route';

const failure = z.object({
  code: z.literal(Object.values(errorCodes)),
  message: z.string(),
  data: z.object({
    fields: z.record(z.string(), z.string()).optional(),
    current: z.unknown().optional(),
    retryAfter: z.int().optional(),
    position: z.object({ start: z.int(), end: z.int() }).optional(),
  }),
});

function jsonSchema(schema: z.ZodType, io: 'input' | 'output'): z.core.JSONSchema.JSONSchema {
  const { $schema: _dialect, ...described } = z.toJSONSchema(schema, { io });
  return described;
}

function jsonContent(schema: z.ZodType, io: 'input' | 'output'): object {
  return { 'application/json': { schema: jsonSchema(schema, io) } };
}

function describeParameters(location: 'path' | 'query', parameters: z.ZodObject | undefined): object[] {
  return Object.entries<z.ZodType>(parameters?.shape ?? {}).map(([name, schema]) => ({
    name,
    in: location,
    required: !schema.safeParse(undefined).success,
    // The output side has the bounds of numbers, which arrive as text.
    schema: jsonSchema(schema, 'output'),
  }));
}

function describeAccess(access: Access): string {
  if (access === 'public') return 'Public.';
  return access === 'signedIn' ? 'For anybody signed in.' : `Needs ${access.join(' or ')}.`;
}

function describeOperation(
  tag: string,
  { summary, access, params, query, body, upload, reply, creates }: Route,
): object {
  const content =
    typeof reply === 'string'
      ? { [reply]: {} }
      : jsonContent(z.object({ code: z.literal(successCode), message: z.string(), data: reply }), 'output');
  return {
    tags: [tag],
    summary,
    description: describeAccess(access),
    security: access === 'public' ? [] : [{ bearer: [] }],
    parameters: [
      ...describeParameters('path', params),
      ...describeParameters('query', query),
      ...(creates ? [{ name: idempotencyHeader, in: 'header', schema: { type: 'string' } }] : []),
    ],
    requestBody: upload
      ? { required: true, content: { [uploadMediaType]: {} } }
      : body && { required: true, content: jsonContent(body, 'input') },
    responses: {
      [creates ? 201 : 200]: { description: 'Success', content },
      default: { $ref: '#/components/responses/Failure' },
    },
  };
}

export function describeApi(
  routesByTag: Record<string, Record<RouteKey, Route>>,
  version: string,
  basePath: string,
): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const [tag, routes] of Object.entries(routesByTag)) {
    for (const [key, route] of Object.entries(routes)) {
      const { method, path } = splitRouteKey(key as RouteKey);
      const template = path.replace(/:(\w+)/g, '{$1}');
      paths[template] = { ...paths[template], [method.toLowerCase()]: describeOperation(tag, route) };
    }
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Backdesk', version },
    servers: [{ url: basePath + apiPrefix }],
    paths,
    components: {
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' } },
      responses: { Failure: { description: 'A refusal or a failure', content: jsonContent(failure, 'output') } },
    },
  };
}
