import type { FastifyReply, FastifyRequest } from 'fastify';
import type { z } from 'zod';
import type { InputPart, ReplyOf, Route } from '../../../contract/route';
import type { Language } from '../../../locales/languages';
import type { Actor } from '../access/actor';
import type { Db } from '../database/open';

type ValidInput<R extends Route> = { [Part in InputPart & keyof R]: z.output<R[Part]> };

/** What a handler receives: input that is valid, from a caller who holds the route's permission. */
export type Call<R extends Route> = ValidInput<R> & {
  db: Db;
  actor: R['access'] extends 'public' ? null : Actor;
  language: Language;
  request: FastifyRequest;
  reply: FastifyReply;
};

/** A handler returns `data`; one whose reply has no envelope sends it itself. */
export type Handlers<Routes extends Record<string, Route>> = {
  [Key in keyof Routes]: (
    call: Call<Routes[Key]>,
  ) => Promise<Routes[Key]['reply'] extends string ? unknown : ReplyOf<Routes[Key]>>;
};
