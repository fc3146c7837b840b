import type { Db } from '../../platform/database/open';
import { departments, formatPath } from '../department-tree';

/** Gives a department's whole path, as an import reads it. */
export async function loadDepartmentPaths(db: Db): Promise<(id: number | null | undefined) => string | null> {
  const rows = await db
    .select({ id: departments.id, parentId: departments.parentId, name: departments.name })
    .from(departments);
  const byId = new Map(rows.map((row) => [row.id, row]));

  function namesDownTo(id: number | null): string[] {
    const department = id && byId.get(id);
    return department ? [...namesDownTo(department.parentId), department.name] : [];
  }

  const paths = new Map(rows.map(({ id }) => [id, formatPath(namesDownTo(id))]));
  return (id) => (id ? (paths.get(id) ?? null) : null);
}
