import { departmentLimits } from '../../../../contract/limits';
import { listsSeveral, parsePath } from '../../department-tree';
import { type CellReader, readName, Unreadable } from './values';

export function readDepartment(text: string): ReturnType<CellReader<string[]>> {
  if (listsSeveral(text)) {
    return new Unreadable(text, 'importReader.cell.severalDepartments');
  }
  const names = parsePath(text);
  const { depth } = departmentLimits;
  if (names.length > depth) {
    return new Unreadable(text, 'importReader.cell.tooDeep', { depth });
  }
  if (names.length === 0) return null;
  return names.map(readName).find((name) => name instanceof Unreadable) ?? names;
}
