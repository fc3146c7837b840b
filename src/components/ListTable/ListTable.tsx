import { ReloadOutlined } from '@ant-design/icons';
import { type ProColumns, ProTable, type ProTableProps, resolveTableViewDefaultDom } from '@ant-design/pro-components';
import { Spin } from 'antd';
import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { LoadFailure } from '../LoadFailure';
import { useKitMessages } from '../locale';
import { type Line, type Merging, mergeCells } from '../mergeCells';
import { Cards } from './Cards';
import { ColumnSettings } from './ColumnSettings';
import { arrange, widthOf } from './columnLayout';
import { DensityMenu } from './DensityMenu';
import { FilterForm } from './FilterForm';
import { ListEmpty } from './ListEmpty';
import { ListFooter } from './ListFooter';
import styles from './ListTable.module.css';
import { SortSelect } from './SortSelect';
import toolbarStyles from './Toolbar.module.css';
import type { CardOptions, FilterField, Identified, ListSelection, ListState, ListView } from './types';
import { useMediaQuery } from './useMediaQuery';
import { usePreferences } from './usePreferences';
import { useSelection } from './useSelection';

interface ListTableProps<Row> extends Pick<ProTableProps<Row, object>, 'expandable' | 'rowClassName'> {
  list: ListState<Row>;
  columns: ProColumns<Row>[];
  /** The fields of the filter form. */
  search?: FilterField[];
  /** At the start of the toolbar. */
  tabs?: ReactNode;
  /** Controls in the toolbar. */
  filters?: ReactNode;
  selection?: ListSelection<Row>;
  merging?: Merging<Row>;
  /** Figures for the whole filter. They follow the count, and stay in view. */
  summary?: ReactNode;
  /** What to say when the list is empty though nothing filters it. */
  emptyText?: string;
  /** How a row shows on a phone. */
  card?: CardOptions<Row>;
  /** Below this width the table scrolls sideways. */
  minWidth: number;
}

/** The columns arrive arranged, because merged cells depend on their order. This keeps ProTable from rearranging them. */
const columnsState = { value: {} };

function withSortOrder<Row>(columns: ProColumns<Row>[], { sort, order }: ListView): ProColumns<Row>[] {
  const sortOrder = order === 'desc' ? 'descend' : 'ascend';
  return columns.map((column) =>
    column.sorter ? { ...column, sortOrder: column.key === sort ? sortOrder : null } : column,
  );
}

export function ListTable<Row extends Identified>(props: ListTableProps<Row>): ReactElement {
  const { list, search, tabs, filters, selection, merging, summary, emptyText, card } = props;
  const { view, storageKey } = list;
  const t = useKitMessages();
  const isPhone = useMediaQuery('screen and (width < 768px)');
  // A merged table has other columns, and so a layout of its own.
  const [preferences, setPreferences] = usePreferences(storageKey && (merging ? `${storageKey}.merged` : storageKey));

  const arranged = arrange(props.columns, preferences, merging?.columns.map(({ key }) => key) ?? []);
  const columns = withSortOrder(arranged, view);
  const content = merging
    ? mergeCells(columns, list.rows, merging)
    : { columns: columns as ProColumns<Line<Row>>[], dataSource: list.rows };
  const minWidth = props.minWidth - widthOf(arranged.filter(({ hideInTable }) => hideInTable));
  const hasPinned = arranged.some(({ fixed, hideInTable }) => fixed && !hideInTable);

  const selectionProps = useSelection(list.rows, selection);
  const { density = 'middle' } = preferences;
  // ProTable's own reload is a bare icon, which the keyboard can't reach.
  const reloadIcon = (
    <button type="button" className={toolbarStyles.iconButton} aria-label={t('listTable.reload')}>
      <ReloadOutlined />
    </button>
  );
  const settings = [
    !isPhone && <DensityMenu key="density" value={density} onChange={(value) => setPreferences({ density: value })} />,
    !(isPhone && card?.render) && (
      <ColumnSettings
        key="columns"
        columns={arranged}
        layout={preferences}
        canPin={!merging && !isPhone}
        onChange={setPreferences}
      />
    ),
  ];
  const count = list.total > 0 && t('listTable.total', { count: list.total });
  const loading = { spinning: list.isLoading, delay: 200 };
  const sortBy = (sort: string | undefined, order: ListView['order']): void =>
    list.setView({ page: 1, pageSize: view.pageSize, sort, order });

  // ProTable renders again after every change of its rows. Getting the same element back, React skips the cells.
  let rendered: ReactElement | undefined;
  const renderView: ProTableProps<Line<Row>, object>['tableViewRender'] = (table, renderTable) => {
    rendered ??= (
      <>
        {list.error && <LoadFailure error={list.error} onRetry={list.retry} />}
        {isPhone ? (
          <Spin {...loading}>
            <Cards {...card} table={table} sorter={<SortSelect columns={arranged} view={view} onSort={sortBy} />} />
          </Spin>
        ) : (
          resolveTableViewDefaultDom(renderTable)
        )}
        {list.total > 0 && <ListFooter list={list} count={tabs && count} summary={summary} isPhone={isPhone} />}
      </>
    );
    return rendered;
  };

  return (
    <ProTable<Line<Row>, object>
      {...({ expandable: props.expandable, rowClassName: props.rowClassName } as ProTableProps<Line<Row>, object>)}
      {...content}
      {...selectionProps}
      rowKey="id"
      className={styles.list}
      style={{ '--min-width': `${minWidth}px` } as CSSProperties}
      search={search ? undefined : false}
      searchFormRender={() => search && <FilterForm fields={search} isPhone={isPhone} onReset={list.clearFilters} />}
      headerTitle={tabs ?? count}
      toolBarRender={() => (filters ? [filters] : [])}
      columnsState={columnsState}
      options={{ reload: () => list.retry(), reloadIcon, density: false, setting: false }}
      optionsRender={(_, defaults) => [...defaults, ...settings.filter(Boolean)]}
      size={density}
      tableLayout="fixed"
      // With `scroll`, antd measures every column and renders again. Only pinning needs that: CSS does the scrolling.
      scroll={hasPinned ? { x: minWidth } : undefined}
      loading={loading}
      locale={{ emptyText: <ListEmpty list={list} emptyText={emptyText} /> }}
      showSorterTooltip={false}
      onChange={(_page, _filters, sorters) => {
        const [{ columnKey, order } = {}] = [sorters].flat();
        sortBy(order ? String(columnKey) : undefined, order === 'descend' ? 'desc' : 'asc');
      }}
      pagination={false}
      tableViewRender={renderView}
    />
  );
}
