import { sql } from 'drizzle-orm';
import { Client, type QueryConfig } from 'pg';

const planEachTimeComment = '/* plan each time */';

/** Put this into a statement whose best plan depends on its values, such as a search or a list with filters. */
export const planEachTime = sql.raw(planEachTimeComment);

/** PostgreSQL keeps each one's plan in memory until the connection closes. */
const statementsPerConnection = 300;

/** Prepares each statement on its first use. Planning a statement often takes ten times as long as running it. */
export class PreparingClient extends Client {
  private readonly names = new Map<string, string>();

  // `never` keeps this one signature compatible with all of the overloads.
  override query(...[statement, values, callback]: unknown[]): never {
    const named = Array.isArray(values) && values.length > 0 && isConfig(statement) ? this.named(statement) : statement;
    return Reflect.apply(Client.prototype.query, this, [named, values, callback]) as never;
  }

  private named(statement: QueryConfig): QueryConfig {
    const { names } = this;
    const { text } = statement;
    if (!names.has(text) && names.size < statementsPerConnection && !text.includes(planEachTimeComment))
      names.set(text, `statement ${names.size}`);
    return { ...statement, name: names.get(text) };
  }
}

/** As opposed to a text, or a stream such as COPY's. */
function isConfig(statement: unknown): statement is QueryConfig {
  return typeof statement === 'object' && statement !== null && !('submit' in statement);
}
