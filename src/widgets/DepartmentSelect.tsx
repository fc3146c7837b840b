import type { Department } from '@contract/departments';
import { TreeSelect, type TreeSelectProps } from 'antd';
import { type ReactElement, useMemo } from 'react';
import { LoadFailure } from '@/components/LoadFailure';
import { type LiveData, useLiveData } from '@/hooks/useLiveData';
import { api } from '@/services/api';

function useDepartments(): LiveData<Department[]> {
  return useLiveData(() => api('GET /departments/tree'), { topics: ['departments'] });
}

interface DepartmentSelectProps extends Pick<TreeSelectProps, 'id' | 'placeholder' | 'aria-label'> {
  value?: number | null;
  onChange?: (id: number | null) => void;
}

export function DepartmentSelect({ value, onChange, ...selectProps }: DepartmentSelectProps): ReactElement {
  const { data, isLoading, error, refresh } = useDepartments();
  const nodes = useMemo(
    () => data?.map(({ id, parentId, name }) => ({ id, pId: parentId, value: id, title: name })),
    [data],
  );

  return (
    <TreeSelect<number | undefined>
      {...selectProps}
      // The tree takes its open nodes from the data that it first gets.
      key={nodes ? 'loaded' : 'loading'}
      allowClear
      treeDataSimpleMode
      treeDefaultExpandAll
      popupMatchSelectWidth={300}
      listHeight={320}
      showSearch={{ treeNodeFilterProp: 'title' }}
      loading={isLoading}
      notFoundContent={error && <LoadFailure error={error} onRetry={refresh} />}
      treeData={nodes}
      value={(nodes && value) ?? undefined}
      onChange={(id) => onChange?.(id ?? null)}
    />
  );
}

export function DepartmentName({ id }: { id: number }): ReactElement {
  const { data } = useDepartments();
  return <span>{data?.find((department) => department.id === id)?.name}</span>;
}
