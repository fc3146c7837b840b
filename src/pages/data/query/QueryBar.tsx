import { CaretRightOutlined, QuestionCircleOutlined, StarFilled, StarOutlined } from '@ant-design/icons';
import type { DataTable } from '@contract/data';
import { useUpdateEffect } from 'ahooks';
import { Button, Flex, Space } from 'antd';
import { type ReactElement, type ReactNode, useEffect, useId, useState } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { ApiError } from '@/services/ApiError';
import type { OpenSource } from '../source';
import { QueryFault } from './QueryFault';
import { QueryHelp } from './QueryHelp';
import { QueryInput } from './QueryInput';
import { SavedQueriesButton } from './SavedQueriesButton';
import { useSavedQueries } from './useSavedQueries';

interface QueryBarProps {
  source: OpenSource;
  table: DataTable;
  /** The one that was run last. */
  query: string;
  /** The server has answered it with rows. */
  isAccepted: boolean;
  error: Error | undefined;
  onRun(query: string): void;
  /** Further buttons. */
  children: ReactNode;
}

export function QueryBar({ source, table, query, isAccepted, error, onRun, children }: QueryBarProps): ReactElement {
  const t = useTranslate();
  const faultId = useId();
  const [draft, setDraft] = useState(query);
  const [showsHelp, setShowsHelp] = useState(false);
  const saved = useSavedQueries(source.name, table.id);
  const { remember } = saved;
  const favourite = saved.favourites.data?.find((one) => one.query === draft.trim());
  const position = error instanceof ApiError ? error.details.position : undefined;

  useUpdateEffect(() => setDraft(query), [query]);
  useEffect(() => {
    if (query && isAccepted) remember(query);
  }, [query, isAccepted, remember]);

  function run(text: string): void {
    setDraft(text.trim());
    onRun(text.trim());
  }

  return (
    <>
      <Flex wrap gap="small">
        <QueryInput
          source={source}
          table={table}
          value={draft}
          faultId={position && faultId}
          onChange={setDraft}
          onRun={run}
        />
        <Button icon={<CaretRightOutlined aria-hidden />} onClick={() => run(draft)}>
          {t('data.query.run')}
        </Button>
        <Space.Compact>
          <ActionButton
            icon={favourite ? <StarFilled /> : <StarOutlined />}
            aria-label={t('data.query.favourite')}
            aria-pressed={Boolean(favourite)}
            disabledReason={draft.trim() ? undefined : t('data.query.writeFirst')}
            onClick={() => (favourite ? saved.removeFavourite(favourite.id) : saved.addFavourite(draft))}
          />
          <SavedQueriesButton saved={saved} onRun={run} />
          <Button
            icon={<QuestionCircleOutlined />}
            aria-label={t('data.help')}
            title={t('data.help')}
            onClick={() => setShowsHelp(!showsHelp)}
          />
        </Space.Compact>
        {children}
      </Flex>
      {error && position && <QueryFault id={faultId} query={query} message={error.message} position={position} />}
      <QueryHelp isOpen={showsHelp} onClose={() => setShowsHelp(false)} />
    </>
  );
}
