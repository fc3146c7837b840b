import type { DataCategory } from '../../../../contract/data';
import type { Column } from './model';
import type { RawColumn, RawType } from './queries';

const typesOfCategory: Partial<Record<DataCategory, string[]>> = {
  boolean: ['bool'],
  integer: ['int2', 'int4', 'int8'],
  decimal: ['numeric'],
  float: ['float4', 'float8'],
  text: ['text', 'varchar', 'bpchar', 'name', 'citext'],
  uuid: ['uuid'],
  date: ['date'],
  timestamp: ['timestamp'],
  instant: ['timestamptz'],
  json: ['json', 'jsonb'],
  binary: ['bytea'],
};

const otherOrderedTypes = ['time', 'timetz', 'interval', 'inet', 'cidr', 'macaddr', 'money', 'oid', 'bit', 'varbit'];

function categoryOf({ name, kind }: RawType): DataCategory {
  if (kind === 'e') return 'enum';
  const found = Object.entries(typesOfCategory).find(([, names]) => kind === 'b' && names.includes(name));
  return (found?.[0] as DataCategory | undefined) ?? 'other';
}

function hasOrder({ name, sqlName, kind }: RawType, category: DataCategory): boolean {
  // Off the search path, citext is sorted by its own operators but compared by those of text.
  if (name === 'citext') return sqlName === name;
  return category === 'other' ? kind === 'r' || otherOrderedTypes.includes(name) : category !== 'json';
}

/** From a column's own type, through domains and arrays, to a base type. An element that is itself an array is one. */
function layersOf(types: ReadonlyMap<string, RawType>, oid: string | null, isElement = false): RawType[] {
  const type = oid === null ? undefined : types.get(oid);
  if (!type) return [];
  if (type.base) return [type, ...layersOf(types, type.base, isElement)];
  return isElement ? [type] : [type, ...layersOf(types, type.element, true)];
}

export function describeColumn(types: ReadonlyMap<string, RawType>, raw: RawColumn): Column {
  const { typeOid, isNotNull, ...column } = raw;
  const layers = layersOf(types, typeOid);
  const [own, base] = [layers[0], layers.at(-1)] as [RawType, RawType];
  const category = categoryOf(base);
  return {
    ...column,
    category,
    isArray: layers.some(({ element }) => element),
    isNullable: !isNotNull,
    default: column.default ?? own.default,
    labels: base.labels,
    baseType: base.sqlName,
    isDomain: own.kind === 'd',
    hasOrder: hasOrder(base, category),
  };
}
