import { paymentStatuses } from '@contract/choices';
import { useAccess } from '@umijs/max';
import type { FilterField } from '@/components/ListTable';
import { useFilterFields } from '@/hooks/useFilterFields';
import { useTranslate } from '@/locales/useTranslate';
import { DepartmentSelect } from '@/widgets/DepartmentSelect';
import { PersonSelect } from '@/widgets/PersonSelect';
import { ProjectSelect } from '@/widgets/ProjectSelect';
import type { PaymentUrlList } from './types';

export function usePaymentFilters(list: PaymentUrlList): FilterField[] {
  const t = useTranslate();
  const { canReadPeople, canReadProjects, canReadDepartments, canReadOthersPayments } = useAccess();
  const field = useFilterFields(list);
  const showsOthers = canReadOthersPayments && list.filters.view !== 'mine';

  return [
    field.search(t('paymentList.search')),
    field.choice('status', {
      label: t('payments.field.status'),
      options: paymentStatuses.map((value) => ({ value, label: t(`payments.field.status.${value}`) })),
    }),
    canReadProjects && field.record('projectId', t('payments.field.project'), ProjectSelect, { includeArchived: true }),
    showsOthers &&
      canReadPeople &&
      field.record('requesterId', t('paymentList.requester'), PersonSelect, { includeDeactivated: true }),
    showsOthers && canReadDepartments && field.record('departmentId', t('payments.field.department'), DepartmentSelect),
  ].filter((each) => each !== false);
}
