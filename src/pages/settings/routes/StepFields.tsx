import type { ApprovalTypeName } from '@contract/choices';
import { useAccess } from '@umijs/max';
import { Select } from 'antd';
import type { ReactElement } from 'react';
import { useRoleName } from '@/hooks/useRoleName';
import { useRoles } from '@/hooks/useRoles';
import { useTranslate } from '@/locales/useTranslate';
import { PersonSelect } from '@/widgets/PersonSelect';
import type { DraftStep } from './drafts';
import { FigureInput } from './FigureInput';

interface StepFieldsProps {
  type: ApprovalTypeName;
  /** From 1. */
  number: number;
  step: DraftStep;
  onChange(changes: Partial<DraftStep>): void;
}

/** The approver of an added step, and the threshold from which it applies. */
export function StepFields({ type, number, step, onChange }: StepFieldsProps): ReactElement {
  const t = useTranslate();
  const { canAssignRoles, canManageRoles } = useAccess();
  const roleName = useRoleName();
  const roles = useRoles(step.kind === 'role' && (canAssignRoles || canManageRoles));
  const who = { 'aria-label': t('routes.who', { number }), placeholder: t(`routes.kind.${step.kind}`) };

  return (
    <>
      {step.kind === 'role' ? (
        <Select
          {...who}
          labelInValue
          options={roles.map((role) => ({ value: role.id, label: roleName(role) }))}
          value={step.id ? { value: step.id, label: step.name } : undefined}
          onChange={({ value, label }) => onChange({ id: value, name: label })}
        />
      ) : (
        <PersonSelect
          {...who}
          value={step.id ?? null}
          onChange={(id, person) => onChange({ id: id ?? undefined, name: person?.name })}
        />
      )}
      <FigureInput
        of={type}
        aria-label={t('routes.from', { number })}
        prefix="≥"
        placeholder="0.00"
        value={step.from}
        onChange={(from) => onChange({ from })}
      />
    </>
  );
}
