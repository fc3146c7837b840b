import type { Department } from '@contract/departments';
import { useMemoizedFn, useSet } from 'ahooks';
import { type ReactNode, type RefObject, useEffect, useMemo, useRef, useState } from 'react';
import type { TreeTableHandle } from '@/components/TreeTable';
import { lazyDialog } from '@/widgets/lazyDialog';
import { NameEditor } from './NameEditor';

const DepartmentDialog = lazyDialog(async () => (await import('./DepartmentDialog')).DepartmentDialog);
const MoveDialog = lazyDialog(async () => (await import('./MoveDialog')).MoveDialog);
const RemoveDialog = lazyDialog(async () => (await import('./RemoveDialog')).RemoveDialog);

export type Task = 'addChild' | 'edit' | 'rename' | 'move' | 'remove';

type OpenDialog = { task: 'addAtTop' } | { task: Exclude<Task, 'rename'>; department: Department };

export interface Tasks {
  table: RefObject<TreeTableHandle | null>;
  dialog: ReactNode;
  nameEditors: Map<number, ReactNode>;
  start(task: Task, department: Department): void;
  addAtTop(): void;
  /** Shows a department that has just been saved, once the table has it as saved. */
  reveal(department: Department): void;
}

/** The dialog and the name editors that are open, each on its department as live as the page has it. */
export function useTasks(departments: Department[] | undefined): Tasks {
  const table = useRef<TreeTableHandle>(null);
  const [open, setOpen] = useState<OpenDialog>();
  // Several, because an editor whose save has failed stays open.
  const [renamedIds, renaming] = useSet<number>();
  const [saved, reveal] = useState<Department>();

  useEffect(() => {
    if (!saved || !departments?.some(({ id, version }) => id === saved.id && version >= saved.version)) return;
    table.current?.reveal(saved.id);
    reveal(undefined);
  }, [saved, departments]);

  const nameEditors = useMemo(() => {
    const renamed = departments?.filter(({ id }) => renamedIds.has(id)) ?? [];
    return new Map(
      renamed.map((department) => [
        department.id,
        <NameEditor key={department.id} department={department} onClose={() => renaming.remove(department.id)} />,
      ]),
    );
  }, [departments, renamedIds, renaming.remove]);

  function close(result?: Department): void {
    setOpen(undefined);
    if (result) reveal(result);
    if (result || open?.task !== 'addAtTop') table.current?.focus();
  }

  function dialogFor(dialog: OpenDialog): ReactNode {
    if (dialog.task === 'addAtTop') return <DepartmentDialog onClose={close} />;
    const department = departments?.find(({ id }) => id === dialog.department.id) ?? dialog.department;
    switch (dialog.task) {
      case 'addChild':
        return <DepartmentDialog parent={department} onClose={close} />;
      case 'edit':
        return <DepartmentDialog department={department} onClose={close} />;
      case 'move':
        return <MoveDialog department={department} onClose={close} />;
      case 'remove':
        return <RemoveDialog department={department} onClose={() => close()} />;
    }
  }

  return {
    table,
    dialog: open && dialogFor(open),
    nameEditors,
    start: useMemoizedFn((task, department) =>
      task === 'rename' ? renaming.add(department.id) : setOpen({ task, department }),
    ),
    addAtTop: () => setOpen({ task: 'addAtTop' }),
    reveal,
  };
}
