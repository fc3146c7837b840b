import { useUrlState } from '@/hooks/useUrlState';

export const steps = ['file', 'columns', 'preview', 'run'] as const;

export type Step = (typeof steps)[number];

interface ImportAddress {
  id: string | undefined;
  step: Step | undefined;
  open(id: string): void;
  goTo(step: Step): void;
  startOver(): void;
}

/** The import and its step are in the address, so that a reload comes back to them. */
export function useImportAddress(): ImportAddress {
  const [address, change] = useUrlState<'id' | 'step'>();
  return {
    id: address.id,
    step: steps.find((step) => step === address.step),
    open: (id) => change({ id, step: 'columns' }),
    goTo: (step) => change({ step }),
    startOver: () => change({ id: null, step: null }),
  };
}
