import { editors, hasUnsavedChanges } from '@/services/pages/unsaved';
import { useLogin } from './useLogin';
import { useMayDiscard } from './useMayDiscard';

/** Asks about unsaved changes first. The browser's own question would come only after the session has ended. */
export function useSignOut(): () => Promise<void> {
  const { logout } = useLogin();
  const mayDiscard = useMayDiscard();
  return async () => {
    if (hasUnsavedChanges() && !(await mayDiscard())) return;
    editors.clear();
    await logout();
  };
}
