import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { z } from 'zod';
import { type Envelope, successCode } from '../../../contract/errors';
import { type Access, apiPrefix, type Method, type Route, type RouteKey, splitRouteKey } from '../../../contract/route';
import type { Actor } from '../access/actor';
import type { Db } from '../database/open';
import { forbidden, Refusal, signInRequired } from '../refusal';
import type { Admission } from './admission';
import type { Handlers } from './handlers';
import { runIdempotently } from './idempotency';
import { languageOf } from './language';
import { validateInput } from './validation';

declare module 'fastify' {
  interface FastifyContextConfig {
    access?: Access;
  }
}

export type Authenticate = (request: FastifyRequest) => Promise<Actor | null>;

interface RouterOptions<Routes extends Record<string, Route>> {
  routes: Routes;
  handlers: Handlers<Routes>;
  db: Db;
  authenticate: Authenticate;
  admission: Admission;
}

type UntypedHandler = (call: object) => Promise<unknown>;

/** Makes the start fail on any API route that says neither who may call it nor that it is public. */
export function requireDeclaredAccess(app: FastifyInstance): void {
  app.addHook('onRoute', ({ method, url, config }) => {
    if (url.startsWith('/api/') && !config?.access?.length) throw new Error(`${method} ${url} declares no access`);
  });
}

async function authorize(access: Access, request: FastifyRequest, authenticate: Authenticate): Promise<Actor | null> {
  if (access === 'public') return null;
  const actor = await authenticate(request);
  if (!actor) throw signInRequired();
  if (access !== 'signedIn' && !access.some((permission) => actor.grants[permission])) throw forbidden();
  return actor;
}

/** For `.catch()`: the record that comes with a stale write passes through the contract, as a reply does. */
function parseCurrent(schema: z.ZodType): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof Refusal) || error.details.current === undefined) throw error;
    throw new Refusal(error.kind, error.text, { ...error.details, current: schema.parse(error.details.current) });
  };
}

/** Not those whose time depends on somebody else, which would hold their turn for long, nor the health check. */
function takesTurns(method: Method, { reply, upload, noTransaction, access }: Route): boolean {
  return typeof reply !== 'string' && !upload && !noTransaction && !(access === 'public' && method === 'GET');
}

/** Serves each route of the contract as: authorize, validate, act, and check the reply. */
export function registerRoutes<Routes extends Record<string, Route>>(
  app: FastifyInstance,
  { routes, handlers, db, authenticate, admission }: RouterOptions<Routes>,
): void {
  for (const [key, route] of Object.entries(routes)) {
    const { method, path } = splitRouteKey(key as RouteKey);
    const handler = handlers[key] as UntypedHandler;
    const isOneTransaction = method !== 'GET' && !route.upload && !route.noTransaction;

    async function respond(request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
      const actor = await authorize(route.access, request, authenticate);
      const call = { ...validateInput(route, request), actor, language: languageOf(request), request, reply };
      const schema = route.reply;
      if (typeof schema === 'string') return handler({ ...call, db });

      // Parsing the reply drops any field that the contract doesn't name.
      const act = async (on: Db): Promise<unknown> =>
        schema.parse(await handler({ ...call, db: on }).catch(parseCurrent(route.current ?? schema)));
      const write = (transaction: Db, writer: Actor): Promise<unknown> =>
        route.creates ? runIdempotently({ db: transaction, actor: writer }, request, act) : act(transaction);
      // Public routes open their own transactions: a failed sign-in must be counted, not rolled back.
      const data = await (actor && isOneTransaction ? db.transaction((tx) => write(tx, actor)) : act(db));

      reply.code(route.creates ? 201 : 200);
      return { code: successCode, message: 'OK', data } satisfies Envelope<unknown>;
    }

    app.route({
      method,
      url: apiPrefix + path,
      config: { access: route.access },
      // Fastify answers HEAD by reading the reply to its end, which an event stream never reaches.
      exposeHeadRoute: route.reply !== 'text/event-stream',
      handler: takesTurns(method, route)
        ? (request, reply) => admission.run(request, () => respond(request, reply))
        : respond,
    });
  }
}
