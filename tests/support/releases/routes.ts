import { breaksBetween, type Shape, shapeOf } from './shapes';

function shapeOfContent(content: Record<string, { schema?: Shape }>) {
  return shapeOf(Object.entries(content).map(([name, { schema = {} }]) => ({ name, required: true, schema })));
}

function inputOf({ parameters, requestBody }) {
  const body = requestBody ? [{ name: 'body', required: true, schema: shapeOfContent(requestBody.content) }] : [];
  return shapeOf([...parameters, ...body]);
}

function outputOf({ responses: { default: _failure, ...successes } }) {
  return shapeOf(
    Object.entries<{ content }>(successes).map(([name, { content }]) => ({ name, schema: shapeOfContent(content) })),
  );
}

/** Any one of the permissions that an operation names opens it. */
function admitsAsMany({ description: released }, { description: now }) {
  const permissionsIn = (description: string) => /^Needs (.+)\.$/.exec(description)?.[1].split(' or ');
  const [before, after] = [permissionsIn(released), permissionsIn(now)];
  if (after) return Boolean(before?.every((permission) => after.includes(permission)));
  return now === 'Public.' || released !== 'Public.';
}

/** Compares two OpenAPI documents. */
export function breaksInRoutes(released, now): string[] {
  const inOperations = Object.entries<object>(released.paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, before]) => {
      const [route, after] = [`${method.toUpperCase()} ${path}`, now.paths[path]?.[method]];
      if (!after) return `${route} is gone`;
      return [
        ...(admitsAsMany(before, after) ? [] : [`${route} admits fewer people`]),
        ...breaksBetween(inputOf(before), inputOf(after), 'input', route),
        ...breaksBetween(outputOf(before), outputOf(after), 'output', route),
      ];
    }),
  );
  const failureIn = ({ components }) => shapeOfContent(components.responses.Failure.content);
  return [...inOperations, ...breaksBetween(failureIn(released), failureIn(now), 'output', 'A failure')];
}
