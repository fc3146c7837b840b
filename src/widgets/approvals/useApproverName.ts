import type { ChainStep } from '@contract/approvals';
import { useRoleName } from '@/hooks/useRoleName';
import { useTranslate } from '@/locales/useTranslate';

/** Whom a step is for: a person, a role or the fallback. */
export function useApproverName(): (step: ChainStep) => string {
  const t = useTranslate();
  const roleName = useRoleName();
  return ({ approver, role }) => approver?.name ?? (role ? roleName(role) : t('approvals.chain.fallback'));
}
