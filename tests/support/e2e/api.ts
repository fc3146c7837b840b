import type { BuiltInRole } from '../../../contract/permissions';
import { apiPrefix, type RouteKey, splitRouteKey } from '../../../contract/route';
import { demoAccounts } from '../../../mock/company/accounts';
import type { Stack } from './stack';

export type Api = ReturnType<typeof apiOf>;

/** In E.164. */
export function mobileOf(role: BuiltInRole) {
  return `+86${demoAccounts.find((account) => account.role === role)?.mobile}`;
}

/** `api('PATCH /people/5', body)` resolves with the reply's `data`, and throws on a refusal. */
export function apiOf({ serverOrigin }: Stack, token?: string) {
  return async (route: RouteKey, body?: object) => {
    const { method, path } = splitRouteKey(route);
    const response = await fetch(serverOrigin + apiPrefix + path, {
      method,
      headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
      body: JSON.stringify(body),
    });
    const { message, data } = await response.json();
    if (!response.ok) throw new Error(`${route} was refused: ${message}`);
    return data;
  };
}

/** Returns the token of a new session. */
export async function startSession(stack: Stack, role: BuiltInRole): Promise<string> {
  const mobile = mobileOf(role);
  return (await apiOf(stack)('POST /login', { mobile, code: await stack.issueCode(mobile) })).token;
}

/** Changes a record, such as `/people/5`, whatever its version. */
export async function change(api: Api, path: `/${string}`, fields: object) {
  const { version } = await api(`GET ${path}`);
  return api(`PATCH ${path}`, { ...fields, version });
}
