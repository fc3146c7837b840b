import type { Department, DepartmentAction } from '@contract/departments';
import { TreeSelect, type TreeSelectProps } from 'antd';
import { type CSSProperties, type ReactElement, useMemo, useState } from 'react';
import { emptyMark } from '@/components/columns';
import { LoadFailure } from '@/components/LoadFailure';
import { ancestorsOf, branchOf, buildTree } from '@/components/TreeTable/tree';
import { useApiQuery } from '@/hooks/useApiQuery';
import styles from './DepartmentSelect.module.css';

const noDepartments: Department[] = [];

type PassedProp = 'id' | 'placeholder' | 'aria-label' | 'allowClear' | 'autoFocus';

interface DepartmentSelectProps extends Pick<TreeSelectProps, PassedProp> {
  value?: number | null;
  onChange?: (id: number | null) => void;
  /** Leaves out this department and all below it. */
  withoutBranch?: number;
  /** Only the departments that allow this action can be chosen. */
  allowing?: DepartmentAction;
}

export function DepartmentSelect(props: DepartmentSelectProps): ReactElement {
  const { value, onChange, withoutBranch, allowing, ...selectProps } = props;
  const { data = noDepartments, isLoading, error, refetch } = useApiQuery('GET /departments/tree');

  const [closedIds, setClosedIds] = useState<number[]>([]);

  const { nodes, parentIds, deepest } = useMemo(() => {
    const tree = buildTree(data);
    const left = withoutBranch === undefined ? undefined : branchOf(tree, withoutBranch);
    const offered = data.filter(({ id }) => !left?.has(id));
    return {
      nodes: offered.map(({ id, parentId, name, can }) => {
        return { id, pId: parentId, value: id, title: name, disabled: allowing && !can.includes(allowing) };
      }),
      parentIds: [...new Set(offered.flatMap(({ parentId }) => parentId ?? []))],
      deepest: offered.reduce((most, { id }) => Math.max(most, ancestorsOf(tree, id).length), 1),
    };
  }, [data, withoutBranch, allowing]);

  return (
    <TreeSelect<number | undefined>
      allowClear
      {...selectProps}
      treeDataSimpleMode
      // antd opens only the nodes that are there when a search is typed, which would hide matches that arrive later.
      treeExpandedKeys={parentIds.filter((id) => !closedIds.includes(id))}
      onTreeExpand={(openIds) => setClosedIds(parentIds.filter((id) => !openIds.includes(id)))}
      popupMatchSelectWidth={320}
      listHeight={320}
      classNames={{ popup: { root: styles.popup } }}
      styles={{ popup: { root: { '--deepest': deepest } as CSSProperties } }}
      showSearch={{ treeNodeFilterProp: 'title', onSearch: () => setClosedIds([]) }}
      loading={isLoading}
      notFoundContent={error && <LoadFailure error={error} onRetry={refetch} />}
      treeData={nodes}
      // A value that has no node would show as its id.
      value={nodes.find(({ id }) => id === value)?.id}
      onChange={(id) => onChange?.(id ?? null)}
    />
  );
}

export function DepartmentName({ id }: { id: number }): ReactElement {
  const { data } = useApiQuery('GET /departments/tree');
  return <span>{data && (data.find((department) => department.id === id)?.name ?? emptyMark)}</span>;
}
