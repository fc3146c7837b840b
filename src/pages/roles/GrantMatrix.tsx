import { type Grants, isAtLeast, type Permission, permissionRules, type Scope, scopes } from '@contract/permissions';
import { Radio, Tooltip } from 'antd';
import type { ReactElement } from 'react';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { areas } from './areas';
import styles from './GrantMatrix.module.css';
import { withScope } from './withScope';

const choices = [undefined, ...scopes];

interface GrantMatrixProps {
  value?: Grants;
  onChange?: (grants: Grants) => void;
}

/** A row for each permission, a column for each scope. */
export function GrantMatrix({ value = {}, onChange }: GrantMatrixProps): ReactElement {
  const t = useTranslate();
  const held = useMe().grants;

  function choice(permission: Permission, scope: Scope | undefined): ReactElement | null {
    if (scope && !permissionRules[permission].scopes.includes(scope)) return null;
    const isBeyondMe = !isAtLeast(held[permission], scope);
    return (
      <Tooltip title={isBeyondMe ? t('roles.matrix.beyondYou') : undefined}>
        <Radio
          name={permission}
          aria-label={`${t(`permission.${permission}`)}: ${t(`scope.${scope ?? 'none'}`)}`}
          disabled={isBeyondMe}
          checked={value[permission] === scope}
          onChange={() => onChange?.(withScope(value, permission, scope))}
        />
      </Tooltip>
    );
  }

  return (
    <table className={styles.matrix}>
      <thead>
        <tr>
          <th scope="col">{t('roles.field.grants')}</th>
          {choices.map((scope) => (
            <th key={scope ?? 'none'} scope="col">
              {t(`scope.${scope ?? 'none'}`)}
            </th>
          ))}
        </tr>
      </thead>
      {areas.map(({ title, permissions }) => (
        <tbody key={title}>
          <tr>
            <th scope="rowgroup" colSpan={choices.length + 1}>
              {t(title)}
            </th>
          </tr>
          {permissions.map((permission) => (
            <tr key={permission}>
              <th scope="row">{t(`permission.${permission}`)}</th>
              {choices.map((scope) => (
                <td key={scope ?? 'none'}>{choice(permission, scope)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}
