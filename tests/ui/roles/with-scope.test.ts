import { type Grants, permissionRules, permissions } from '@contract/permissions';
import { roleRoutes } from '@contract/roles';
import fc from 'fast-check';
import { withScope } from '@/pages/roles/withScope';

test('widens what a permission needs, and what that needs in turn', () => {
  expect(withScope({ 'people.read': 'own' }, 'people.grade.write', 'departments')).toEqual({
    'people.read': 'departments',
    'people.grade.read': 'departments',
    'people.grade.write': 'departments',
  });
});

test('narrows what needs a permission, and drops what has no scope that narrow', () => {
  const grants = withScope({ 'audit.read': 'all' }, 'people.grade.write', 'all');
  expect(withScope(grants, 'people.read', 'own')).toEqual({
    'people.read': 'own',
    'people.grade.read': 'own',
    'audit.read': 'all',
  });
});

test('any series of choices gives a role that the server accepts, with the last choice in force', () => {
  const choice = fc
    .constantFrom(...permissions)
    .chain((permission) =>
      fc.tuple(fc.constant(permission), fc.constantFrom(undefined, ...permissionRules[permission].scopes)),
    );
  fc.assert(
    fc.property(fc.array(choice, { maxLength: 30 }), (choices) => {
      let grants: Grants = {};
      for (const [permission, scope] of choices) {
        grants = withScope(grants, permission, scope);
        expect(grants[permission]).toBe(scope);
        expect(roleRoutes['POST /roles'].body.safeParse({ name: 'Role', grants }).error).toBeUndefined();
      }
    }),
  );
});
