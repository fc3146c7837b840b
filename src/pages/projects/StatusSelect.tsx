import { projectStatuses } from '@contract/choices';
import { Select, type SelectProps } from 'antd';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';

export function StatusSelect(props: SelectProps<string>): ReactElement {
  const t = useTranslate();
  const options = projectStatuses.map((value) => ({ value, label: t(`projects.field.status.${value}`) }));
  return <Select {...props} options={options} />;
}
