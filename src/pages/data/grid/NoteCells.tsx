import { ExportOutlined, LoadingOutlined, MinusSquareOutlined } from '@ant-design/icons';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { ApiError } from '@/services/ApiError';
import type { LineActions } from './actions';
import { Cell, CellButton } from './Cell';
import styles from './grid.module.css';
import type { CaptionLine, GapLine } from './lines';
import type { Count } from './RowList';
import { nameOf } from './relations';

export function CountText({ count: { total, isTotalExact, error } }: { count: Count }): string {
  const t = useTranslate();
  if (error) return t('data.notCounted', { cause: error.message });
  return t(isTotalExact ? 'data.count' : 'data.estimate', { total });
}

export function CaptionCell({ line, actions }: { line: CaptionLine; actions: LineActions }): ReactElement {
  const t = useTranslate();
  const { parent, relation, list } = line;
  const { count, error } = list.reading;
  const name = nameOf(relation);

  return (
    <Cell index={0} className={styles.caption}>
      <CellButton label={t('data.close', { name })} onClick={() => actions.toggle(parent, relation)}>
        <MinusSquareOutlined />
      </CellButton>
      <b>{relation.isBackward ? `← ${name}` : name}</b>
      {count && relation.isBackward && (
        <span className={styles.quiet}>
          <CountText count={count} />
        </span>
      )}
      <CellButton label={t('data.openTable', { name: list.table.id })} onClick={() => actions.openList(list)}>
        <ExportOutlined />
      </CellButton>
      {error && list.isLoaded && <span className={styles.quiet}>{t('data.notLive', { cause: error.message })}</span>}
    </Cell>
  );
}

function GapContent({ line: { list, page, depth } }: { line: GapLine }): ReactElement {
  const t = useTranslate();
  const { error, request } = list.reading;
  const load = (text: string): ReactElement => (
    <CellButton className={styles.textButton} onClick={() => list.read([page.cursor])}>
      {text}
    </CellButton>
  );

  if (page.state === 'loaded') return <>{t(request.query ? 'data.noMatches' : 'data.noRows')}</>;
  if (error instanceof ApiError && error.details.position) return <>{t('data.correctQuery')}</>;
  if (error) {
    return (
      <>
        {load(t('data.retry'))}
        <span role="alert" className={styles.failure}>
          {error.message}
        </span>
      </>
    );
  }
  if (page.state === 'waiting' && depth > 0 && page.cursor !== null) return load(t('data.showMore'));
  return (
    <>
      <LoadingOutlined aria-hidden /> {t('data.loading')}
    </>
  );
}

export function GapCell({ line }: { line: GapLine }): ReactElement {
  return (
    <Cell index={0} className={styles.gap}>
      <GapContent line={line} />
    </Cell>
  );
}
