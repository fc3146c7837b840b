import type { ProjectDetail } from '@contract/projects';
import { type LiveData, useLiveData } from '@/hooks/useLiveData';
import { api } from '@/services/api';

export function useProject(id: number): LiveData<ProjectDetail> {
  const project = useLiveData(() => api('GET /projects/:id', { params: { id } }), {
    key: id,
    topics: ['projects', 'budgetLines', 'people', 'departments'],
  });
  // An editor must never start on the project that the page showed before.
  return { ...project, data: project.data?.id === id ? project.data : undefined };
}
