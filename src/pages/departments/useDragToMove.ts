import type { Department } from '@contract/departments';
import { useAccess } from '@umijs/max';
import { App } from 'antd';
import type { TreeDragging } from '@/components/TreeTable';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';

/** A drop asks first: a slip of the mouse would otherwise change who sees whom. */
export function useDragToMove(onMoved: (department: Department) => void): TreeDragging<Department> {
  const t = useTranslate();
  const { can, canAddTopDepartments } = useAccess();
  const { message, modal } = App.useApp();

  async function move({ id, version }: Department, parentId: number | null): Promise<void> {
    try {
      const moved = await api('PATCH /departments/:id', { params: { id }, body: { version, parentId } });
      message.success(t('departments.moved', { name: moved.name }));
      onMoved(moved);
    } catch (error) {
      message.error((error as Error).message);
    }
  }

  return {
    canDrag: (department) => can(department, 'move'),
    canDropOn: (parent) => (parent ? can(parent, 'addChild') : canAddTopDepartments),
    onDrop: (department, parent) =>
      modal.confirm({
        centered: true,
        title: parent
          ? t('departments.move.under', { name: department.name, parent: parent.name })
          : t('departments.move.toTop', { name: department.name }),
        content: t('departments.move.effect'),
        okText: t('departments.move'),
        onOk: () => move(department, parent?.id ?? null),
      }),
  };
}
