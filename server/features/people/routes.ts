import type { Person, PersonAction, PersonChanges, peopleRoutes } from '../../../contract/people';
import type { Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import type { Handlers } from '../../platform/http/handlers';
import { notFound, requireVersion } from '../../platform/refusal';
import { sendFile } from '../files';
import { findBuiltInRole, findRoles, type RoleRow } from '../roles';
import { authorizeCreate, authorizeUpdate, requireAction } from './authorize';
import { setAvatar } from './avatar';
import { createPerson, updatePerson } from './changes';
import { maySortBy, presentPerson } from './policy';
import { findPerson, findReadablePerson, listPeople, lockReadablePeople, type PersonRecord } from './queries';
import { sortForbidden, unknownRole } from './refusals';

async function requireRoles(db: Db, ids: number[]): Promise<RoleRow[]> {
  const roles = await findRoles(db, ids);
  if (roles.length < new Set(ids).size) throw unknownRole();
  return roles;
}

async function lockPersonFor(context: Context, id: number, action: PersonAction): Promise<PersonRecord> {
  const [person] = await lockReadablePeople(context, [id]);
  if (!person) throw notFound();
  requireAction(context.actor, person, action);
  return person;
}

async function edit(
  context: Context,
  person: PersonRecord,
  { version, roleIds, ...fields }: PersonChanges,
): Promise<Person> {
  const { db, actor } = context;
  requireVersion(presentPerson(actor, person), version);
  const changes = { ...fields, roles: roleIds && (await requireRoles(db, roleIds)) };
  authorizeUpdate(actor, person, changes);
  return presentPerson(actor, await updatePerson(context, person, changes));
}

export const peopleHandlers: Handlers<typeof peopleRoutes> = {
  async 'GET /people'({ db, actor, query }) {
    if (!maySortBy(actor, query.sort)) throw sortForbidden();
    const { items, ...rest } = await listPeople({ db, actor }, query);
    return { items: items.map((person) => presentPerson(actor, person)), ...rest };
  },

  async 'GET /people/:id'({ db, actor, params }) {
    const person = await findReadablePerson({ db, actor }, params.id);
    if (!person) throw notFound();
    return presentPerson(actor, person);
  },

  async 'POST /people'({ db, actor, body: { roleIds, ...fields } }) {
    const roles = roleIds ? await requireRoles(db, roleIds) : [await findBuiltInRole(db, 'employee')];
    authorizeCreate(actor, { ...fields, roles });
    return presentPerson(actor, await createPerson({ db, actor }, { ...fields, roles }));
  },

  async 'PATCH /people/:id'({ params, body, ...context }) {
    return edit(context, await lockPersonFor(context, params.id, 'edit'), body);
  },

  async 'PUT /people/:id/grade'({ params, body, ...context }) {
    return edit(context, await lockPersonFor(context, params.id, 'editGrade'), body);
  },

  async 'GET /people/:id/avatar/:fileId'({ db, actor, params, reply }) {
    const person =
      params.id === actor.id ? await findPerson(db, actor.id) : await findReadablePerson({ db, actor }, params.id);
    if (person?.avatarId !== params.fileId) throw notFound();
    // Another picture has another address.
    await sendFile(db, reply.header('cache-control', 'private, max-age=86400'), params.fileId);
  },

  async 'PUT /people/:id/avatar'({ params, body, ...context }) {
    const person = await lockPersonFor(context, params.id, 'editAvatar');
    return presentPerson(context.actor, await setAvatar(context, person, body.fileId));
  },

  async 'POST /people/deactivate'({ body, ...context }) {
    const found = await lockReadablePeople(context, body.ids);
    if (found.length < new Set(body.ids).size) throw notFound();
    const stillActive = found.filter(({ active }) => active);
    for (const person of stillActive) {
      requireAction(context.actor, person, 'deactivate');
      await updatePerson(context, person, { active: false }, 'deactivate');
    }
    return { deactivated: stillActive.length };
  },

  async 'POST /people/:id/reactivate'({ params, ...context }) {
    const person = await lockPersonFor(context, params.id, 'reactivate');
    return presentPerson(context.actor, await updatePerson(context, person, { active: true }, 'reactivate'));
  },
};
