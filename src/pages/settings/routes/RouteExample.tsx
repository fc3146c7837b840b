import type { RouteStep } from '@contract/approvals';
import type { ApprovalTypeName } from '@contract/choices';
import { keepPreviousData } from '@tanstack/react-query';
import { useDebounce } from 'ahooks';
import { type ReactElement, useState } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import type { Input } from '@/services/api';
import { Chain } from '@/widgets/approvals/Chain';
import { Loaded } from '@/widgets/Loaded';
import { PersonSelect } from '@/widgets/PersonSelect';
import { isFigure } from './drafts';
import { FigureInput } from './FigureInput';
import styles from './routes.module.css';

function ChainFor(example: Input<'POST /approval-routes/:type/example'>): ReactElement {
  const settled: typeof example = JSON.parse(useDebounce(JSON.stringify(example), { wait: 200 }));
  const chain = useApiQuery('POST /approval-routes/:type/example', settled, { placeholderData: keepPreviousData });
  return <Loaded from={chain}>{(steps) => <Chain steps={steps} />}</Loaded>;
}

interface RouteExampleProps {
  type: ApprovalTypeName;
  /** The form's steps, saved or not. It is undefined while a step is incomplete. */
  steps: RouteStep[] | undefined;
}

export function RouteExample({ type, steps }: RouteExampleProps): ReactElement {
  const t = useTranslate();
  const [requesterId, setRequesterId] = useState<number | null>(null);
  const [figure, setFigure] = useState<string | null>(null);
  const [requester, figureLabel] = [t('inbox.requester'), t(`routes.figure.${type}`)];

  return (
    <div className={styles.example}>
      <strong>{t('routes.example')}</strong>
      <PersonSelect aria-label={requester} placeholder={requester} value={requesterId} onChange={setRequesterId} />
      <FigureInput of={type} aria-label={figureLabel} placeholder={figureLabel} value={figure} onChange={setFigure} />
      {steps && requesterId && figure && isFigure(figure) ? (
        <ChainFor params={{ type }} body={{ steps, requesterId, amount: figure }} />
      ) : (
        <small>{t(steps ? 'routes.example.hint' : 'routes.example.unfinished')}</small>
      )}
    </div>
  );
}
