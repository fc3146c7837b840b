import type { Grants } from '../../../contract/permissions';
import type { Db } from '../database/open';

/** The signed-in person, as loaded afresh for each request. */
export interface Actor {
  id: number;
  name: string;
  sessionId: string;
  grants: Grants;
  /** What the scope `departments` means for them: those they belong to or head, and all below. */
  departmentIds: ReadonlySet<number>;
}

/** Who acts, and where their queries run: inside the request's transaction, unless it is a GET. */
export interface Context {
  db: Db;
  actor: Actor;
}

/** Like `Context`, for work that a command on the server may do too. Then nobody is signed in. */
export interface ChangeContext {
  db: Db;
  actor: Pick<Actor, 'id' | 'name'> | null;
}
