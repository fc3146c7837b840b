import type { AuditEntry, Snapshot } from '@contract/audit';
import type { ApprovalTypeName } from '@contract/choices';
import { builtInRoles, type Grants } from '@contract/permissions';
import { useIntl } from '@umijs/max';
import isEqual from 'fast-deep-equal';
import type { ReactNode } from 'react';
import { formatMoney, orEmptyMark } from '@/components/columns';
import { useMe } from '@/hooks/useMe';
import { useRoleName } from '@/hooks/useRoleName';
import { type MessageKey, useTranslate } from '@/locales/useTranslate';
import { type NamedRouteStep, useRouteText } from '@/widgets/approvals/useRouteText';
import type { ComparisonRow } from '@/widgets/Comparison';
import { formatMobile } from '@/widgets/formatMobile';
import { GrantList } from '@/widgets/GrantList';
import { useHoursText } from '@/widgets/useHoursText';
import { Identified, identifiersOf } from './Identified';
import { SourceValue } from './SourceValue';
import { type AuditedTimeEntry, TimeEntries } from './TimeEntries';

/** The filters of an export read as they do on the list's own page. */
function valuesKeyOf(key: string, list: string): string {
  const borrowed: Record<string, string> = {
    'exports.field.format': 'exports.format',
    'exports.field.recordType': 'audit.recordType',
    'exports.field.status': list === 'people' ? 'people.status' : `${list}.field.status`,
  };
  return borrowed[key] ?? key;
}

/**
 * An entry's fields, before and after. A field's label is the message `<record type>.field.<field>`, and a value reads
 * as the message `<record type>.field.<field>.<value>` where there is one.
 */
export function useFieldChanges(): (entry: AuditEntry) => ComparisonRow[] {
  const t = useTranslate();
  const labelKeys = Object.keys(useIntl().messages);
  const { currency } = useMe().company;
  const roleName = useRoleName();
  const { hours } = useHoursText();
  const list = (items: unknown[]): string => items.join(t('common.listSeparator'));
  const routeText = useRouteText();
  const money = (amount: string, snapshot: Snapshot): string =>
    formatMoney(amount, String(snapshot.currency ?? currency));
  const nameOfRole = (name: string): string =>
    roleName({ name, builtIn: builtInRoles.find((key) => key === name) ?? null });

  const formats: Record<string, (value: never, snapshot: Snapshot) => ReactNode> = {
    'approvalRoutes.field.steps': (steps: NamedRouteStep[]) =>
      routeText(
        steps.map((step) => (step.kind === 'role' && step.name ? { ...step, name: nameOfRole(step.name) } : step)),
      ),
    'budgetLines.field.amount': money,
    'delegations.field.types': (types: ApprovalTypeName[]) => list(types.map((type) => t(`approvals.type.${type}`))),
    'departments.field.approvalLimit': money,
    'payments.field.amount': money,
    'people.field.active': (active: boolean) => t(active ? 'people.status.active' : 'people.status.deactivated'),
    'people.field.mobile': formatMobile,
    'people.field.roles': (names: string[]) => list(names.map(nameOfRole)),
    'roles.field.grants': (grants: Grants) => <GrantList grants={grants} />,
    'sourceTables.field.match': (match: object) => JSON.stringify(match),
    'sourceTables.field.query': (query: string) => <SourceValue value={query} />,
    'timesheets.field.entries': (entries: AuditedTimeEntry[]) => <TimeEntries entries={entries} />,
    'timesheets.field.minutes': hours,
  };

  function inWords(key: string, value: unknown): string {
    if (Array.isArray(value)) return list(value.map((item) => inWords(key, item)));
    if (labelKeys.includes(`${key}.${value}`)) return t(`${key}.${value}` as MessageKey);
    return typeof value === 'boolean' ? t(`audit.value.${value}`) : String(value);
  }

  return ({ recordType, recordId, before, after }) => {
    const keyOf = (field: string): string => `${recordType}.field.${field}`;
    // PostgreSQL doesn't keep the order of an object's keys, so fields follow that of their labels.
    const all = Object.keys({ ...before, ...after }).sort(
      (a, b) => labelKeys.indexOf(keyOf(a)) - labelKeys.indexOf(keyOf(b)),
    );
    const besideOf = (field: string): string[] => (recordType === 'sourceRows' ? [] : identifiersOf(field, all));
    const beside = all.flatMap(besideOf);
    const fields = all.filter((field) => !beside.includes(field));
    return fields.map((field) => {
      const key = keyOf(field);
      const show = (snapshot: Snapshot | null): ReactNode => {
        const format = (part: unknown): ReactNode =>
          formats[key]?.(part as never, snapshot ?? {}) ?? inWords(valuesKeyOf(key, recordId), part);
        const value = snapshot?.[field];
        if (recordType === 'sourceRows' && value !== undefined) return <SourceValue value={value} />;
        const [identifier] = besideOf(field);
        return orEmptyMark(value, () =>
          identifier ? (
            <Identified names={value} identifiers={snapshot?.[identifier]} format={format} />
          ) : (
            format(value)
          ),
        );
      };
      return {
        label: labelKeys.includes(key) ? t(key as MessageKey) : field,
        left: show(before),
        right: show(after),
        isChanged:
          before !== null &&
          after !== null &&
          [field, ...besideOf(field)].some((part) => !isEqual(before[part], after[part])),
      };
    });
  };
}
