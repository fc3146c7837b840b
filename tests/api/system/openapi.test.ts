import { routes } from '../../../contract';
import { nobody, startForAllTests } from '../../support/api';

let document;

startForAllTests();

beforeAll(async () => {
  document = await (await nobody.request('/openapi.json')).json();
});

test('the document comes bare, and covers every route', () => {
  const described = Object.entries<object>(document.paths).flatMap(([path, operations]) =>
    Object.keys(operations).map((method) => `${method.toUpperCase()} ${path.replace(/\{(\w+)\}/g, ':$1')}`),
  );

  expect(document).toMatchObject({ openapi: '3.1.0', servers: [{ url: '/api/v1' }] });
  expect(described.sort()).toEqual(Object.keys(routes).sort());
});

test("an operation has the contract's access, input and reply", () => {
  const { get: list, post: create } = document.paths['/people'];
  const json = ({ content }) => content['application/json'].schema;

  expect(list.parameters).toContainEqual({
    name: 'pageSize',
    in: 'query',
    required: false,
    schema: { type: 'integer', minimum: 1, maximum: 200, default: 20 },
  });
  expect(document.paths['/people/{id}'].get.parameters).toMatchObject([{ name: 'id', in: 'path', required: true }]);
  expect(create).toMatchObject({ description: 'Needs people.write.', security: [{ bearer: [] }] });
  expect(json(create.requestBody).required).toEqual(['name']);
  expect(json(create.responses[201]).properties.data.required).toContain('version');
  expect(document.paths['/login'].post.security).toEqual([]);
});
