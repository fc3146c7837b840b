import { Access, useAccess } from '@umijs/max';
import { Checkbox } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import type { PaymentUrlList } from './types';

export function PaymentSwitches({ list: { filters, setFilters } }: { list: PaymentUrlList }): ReactElement {
  const t = useTranslate();
  const { canSeeExceptions } = useAccess();
  return (
    <>
      <Access accessible={canSeeExceptions}>
        <Checkbox
          checked={filters.exceptions === 'any'}
          onChange={({ target }) => setFilters({ exceptions: target.checked ? 'any' : null })}
        >
          {t('paymentList.exceptions')}
        </Checkbox>
      </Access>
      <Checkbox
        checked={filters.group === 'project'}
        onChange={({ target }) => setFilters({ group: target.checked ? 'project' : null })}
      >
        {t('paymentList.group')}
      </Checkbox>
    </>
  );
}
