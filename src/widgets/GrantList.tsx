import { type Grants, listGrants } from '@contract/permissions';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './GrantList.module.css';

/** Permissions and their scopes, in words. */
export function GrantList({ grants }: { grants: Grants }): ReactElement {
  const t = useTranslate();
  const granted = listGrants(grants);
  if (granted.length === 0) return <span>{t('roles.noGrants')}</span>;
  return (
    <ul className={styles.grants}>
      {granted.map(([permission, scope]) => (
        <li key={permission}>
          {t(`permission.${permission}`)} <span className={styles.scope}>{t(`scope.${scope}`)}</span>
        </li>
      ))}
    </ul>
  );
}
