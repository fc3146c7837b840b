import type { RoleReference } from '@contract/roles';
import { useTranslate } from '@/locales/useTranslate';

/** Built-in roles are named in the reader's language; others, as their author named them. */
export function useRoleName(): (role: Pick<RoleReference, 'name' | 'builtIn'>) => string {
  const t = useTranslate();
  return ({ name, builtIn }) => (builtIn ? t(`roles.builtIn.${builtIn}`) : name);
}
