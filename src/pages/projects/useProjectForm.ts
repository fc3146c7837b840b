import type { ProjectDetail, ProjectFields } from '@contract/projects';
import { history, useAccess } from '@umijs/max';
import { App } from 'antd';
import { useState } from 'react';
import { useLeaveForm } from '@/hooks/useLeaveForm';
import { useMe } from '@/hooks/useMe';
import { type RecordForm, useRecordForm } from '@/hooks/useRecordForm';
import { useTranslate } from '@/locales/useTranslate';
import { ApiError } from '@/services/ApiError';
import { api } from '@/services/api';
import { toWholeBudget } from './budget';

export interface ProjectFormOptions {
  /** Without one, the form creates a project, starting from `proposedCode`. */
  project?: ProjectDetail;
  proposedCode?: string;
}

interface ProjectEditor extends RecordForm<ProjectFields> {
  hasBudget: boolean;
  /** After a clash: a code that is free. */
  freeCode: string | undefined;
}

export function useProjectForm({ project, proposedCode = '' }: ProjectFormOptions): ProjectEditor {
  const t = useTranslate();
  const me = useMe();
  const { can, canWriteBudgets } = useAccess();
  const { message } = App.useApp();
  const leaveForm = useLeaveForm();
  const [freeCode, setFreeCode] = useState<string>();
  // Fixed when the form opens, so that live updates don't add or remove a field.
  const [{ code, hasBudget }] = useState({
    code: proposedCode,
    hasBudget: project ? can(project, 'editBudget') : canWriteBudgets,
  });

  function toValues(saved: ProjectDetail | undefined): ProjectFields {
    const lines = hasBudget ? toWholeBudget(saved?.budget?.lines ?? []) : undefined;
    if (!saved) return { name: '', code, status: 'active', ownerId: me.id, memberIds: [], lines };
    const { name, description, status, startsOn, endsOn, owner, members } = saved;
    const memberIds = members.map(({ id }) => id);
    return { name, code: saved.code, description, status, startsOn, endsOn, ownerId: owner.id, memberIds, lines };
  }

  async function proposeAfterClash(error: unknown): Promise<never> {
    if (error instanceof ApiError && error.is('duplicate')) {
      const proposal = await api('GET /projects/code-proposal').catch(() => undefined);
      setFreeCode(proposal?.code);
    }
    throw error;
  }

  const editor = useRecordForm({
    record: project,
    toValues,
    create: (body, idempotencyKey) => api('POST /projects', { body, idempotencyKey }).catch(proposeAfterClash),
    update: ({ id }, body) => api('PATCH /projects/:id', { params: { id }, body }).catch(proposeAfterClash),
    onSaved(saved) {
      message.success(t(project ? 'projects.saved' : 'projects.added', { name: saved.name }));
      // Whoever has handed a project over may not see it any more.
      if (can(saved, 'edit')) leaveForm(`/projects/${saved.id}`);
      else history.replace('/projects');
    },
  });

  return { ...editor, hasBudget, freeCode };
}
