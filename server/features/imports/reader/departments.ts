import { departmentLimits } from '../../../../contract/limits';
import { listsSeveral, parsePath } from '../../department-tree';
import { type CellReader, readName, Unreadable } from './values';

export function readDepartment(text: string): ReturnType<CellReader<string[]>> {
  if (listsSeveral(text)) {
    return new Unreadable(
      text,
      'names several departments. Keep one or, if this is one name, put it in quotes.',
      '包含多个部门。请只保留一个；如果这是一个名称，请加上英文引号。',
    );
  }
  const names = parsePath(text);
  const { depth } = departmentLimits;
  if (names.length > depth) {
    return new Unreadable(text, `has more than ${depth} levels. Shorten the path.`, `超过 ${depth} 级。请缩短路径。`);
  }
  if (names.length === 0) return null;
  return names.map(readName).find((name) => name instanceof Unreadable) ?? names;
}
