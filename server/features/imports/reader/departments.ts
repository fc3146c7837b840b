import { departmentLimits } from '../../../../contract/limits';
import { parsePath } from '../../department-tree';
import { plain } from './sheet';
import { type CellReader, readName, Unreadable } from './values';

const unit = /(?:[部组科室处]|中心|\b(?:department|dept\.?|team))$/i;

/**
 * Address books list all of a person's departments in one cell. A comma alone doesn't make a list, as in “Legal, Risk
 * and Compliance”. A name in quotes is always one.
 */
function listsSeveral(cell: string): boolean {
  const text = plain(cell).replace(/"[^"]*"/g, '_');
  const partsBy = (separator: RegExp): string[] => text.split(separator).filter((part) => part.trim());
  if (partsBy(/[;|]/).length > 1) return true;
  const top = text.slice(0, text.indexOf('/') + 1);
  // A line break in the cell has become a space.
  if (top.length > 1 && [',', ', ', '、', ' '].some((mark) => text.replaceAll('/ ', '/').includes(mark + top)))
    return true;
  const parts = partsBy(/ ?[,、] ?/);
  if (parts.length < 2) return false;
  return parts.every((part) => unit.test(part)) || (/,\S/.test(text) && !/\band\b|[&与和及]/i.test(text));
}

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
