/** The part of JSON Schema in which routes, commands and props are all described, so that one comparison serves them. */
export interface Shape {
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  anyOf?: Shape[];
  oneOf?: Shape[];
  properties?: Record<string, Shape>;
  required?: string[];
  items?: Shape;
  additionalProperties?: Shape | boolean;
  default?: unknown;
  [bound: string]: unknown;
}

/** A caller sends an `input`, and relies on an `output`. */
export type Direction = 'input' | 'output';

const upperBounds = ['maximum', 'maxLength', 'maxItems'];
const lowerBounds = ['minimum', 'minLength', 'minItems'];

function alternativesOf(shape: Shape): Shape[] {
  const nested = shape.anyOf ?? shape.oneOf;
  if (nested) return nested.flatMap(alternativesOf);
  if (Array.isArray(shape.type)) return shape.type.map((type) => ({ ...shape, type }));
  const choices = shape.enum ?? ('const' in shape ? [shape.const] : undefined);
  return choices ? choices.map((choice) => ({ type: shape.type, const: choice })) : [shape];
}

function mayStandFor(released: Shape, now: Shape) {
  if (now.type === undefined && !('const' in now)) return true;
  const isSameType = released.type === now.type || (released.type === 'integer' && now.type === 'number');
  return isSameType && (!('const' in now) || released.const === now.const);
}

function tightenedBounds(released: Shape, now: Shape) {
  const isTighter = (bound: string, sign: number) =>
    typeof now[bound] === 'number' && !(sign * now[bound] >= sign * (released[bound] as number));
  return [
    ...upperBounds.filter((bound) => isTighter(bound, 1)),
    ...lowerBounds.filter((bound) => isTighter(bound, -1)),
  ];
}

function breaksInFields(released: Shape, now: Shape, direction: Direction, path: string) {
  const [wasRequired, isRequired] = [released.required ?? [], now.required ?? []];
  const changed =
    direction === 'input'
      ? isRequired.filter((name) => !wasRequired.includes(name)).map((name) => `${path}.${name} has become required`)
      : wasRequired
          .filter((name) => now.properties?.[name] && !isRequired.includes(name))
          .map((name) => `${path}.${name} may now be absent`);
  const inFields = Object.entries(released.properties ?? {}).flatMap(([name, field]) => {
    const successor = now.properties?.[name];
    return successor ? breaksBetween(field, successor, direction, `${path}.${name}`) : `${path}.${name} is gone`;
  });
  return [...inFields, ...changed];
}

function breaksInAlternative(released: Shape, now: Shape, direction: Direction, path: string): string[] {
  const inParts = (['items', 'additionalProperties'] as const).flatMap((part) => {
    const [before, after] = [released[part], now[part]];
    return typeof before === 'object' && typeof after === 'object'
      ? breaksBetween(before, after, direction, `${path}[]`)
      : [];
  });
  const bounds = direction === 'input' ? tightenedBounds(released, now) : [];
  return [
    ...breaksInFields(released, now, direction, path),
    ...inParts,
    ...bounds.map((bound) => `${path} has a tighter ${bound}`),
  ];
}

/** What a caller who was written against `released` would trip over. Anything may be added but a required input. */
export function breaksBetween(released: Shape, now: Shape, direction: Direction, path: string): string[] {
  const [before, after] = [alternativesOf(released), alternativesOf(now)];
  const breaks = before.flatMap((alternative) => {
    const [closest] = after
      .filter((candidate) => mayStandFor(alternative, candidate))
      .map((candidate) => breaksInAlternative(alternative, candidate, direction, path))
      .sort((a, b) => a.length - b.length);
    if (closest) return closest;
    // A reply that is never null any more surprises nobody.
    if (direction === 'output' && alternative.type === 'null') return [];
    return `${path} has lost ${JSON.stringify('const' in alternative ? alternative.const : (alternative.type ?? 'any'))}`;
  });

  const newTypes = after.filter(({ type }) => !before.some((old) => old.type === undefined || old.type === type));
  if (direction === 'output') breaks.push(...newTypes.map(({ type }) => `${path} may now be ${type ?? 'anything'}`));
  if (
    direction === 'input' &&
    'default' in released &&
    JSON.stringify(released.default) !== JSON.stringify(now.default)
  )
    breaks.push(`${path} has another default`);
  return breaks;
}

/** An object with these fields. */
export function shapeOf(fields: { name: string; required?: boolean; schema: Shape }[]): Shape {
  return {
    type: 'object',
    properties: Object.fromEntries(fields.map(({ name, schema }) => [name, schema])),
    required: fields.filter(({ required }) => required).map(({ name }) => name),
  };
}
