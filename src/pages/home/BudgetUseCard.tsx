import type { Project } from '@contract/projects';
import { Link } from '@umijs/max';
import type { ReactElement } from 'react';
import { formatMoney } from '@/components/columns';
import { Ellipsis } from '@/components/Ellipsis';
import { sumMoney, toCents } from '@/components/MoneyInput';
import { type Bar, type Series, StackedBars } from '@/components/StackedBars';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { ListCard } from '@/widgets/summaries/ListCard';
import styles from './home.module.css';

type Use = 'paid' | 'committed' | 'remaining';

export function BudgetUseCard(): ReactElement {
  const t = useTranslate();
  const { id: personId, company } = useMe();
  const projects = useApiQuery('GET /projects', { query: { personId, archived: 'false', pageSize: 8 } });
  const series: Series<Use>[] = [
    { key: 'paid', label: t('budgetLines.paid'), tone: 'strong' },
    { key: 'committed', label: t('budgetLines.committed'), tone: 'soft' },
    { key: 'remaining', label: t('budgetLines.remaining'), tone: 'empty' },
  ];

  function toBar({ id, name, budgetTotal = '0', budgetPaid = '0', budgetCommitted = '0' }: Project): Bar<Use> {
    const part = (amount: string): Bar<Use>['parts'][Use] => ({
      value: Number(amount),
      text: formatMoney(amount, company.currency),
    });
    const used = sumMoney([budgetPaid, budgetCommitted]);
    const total = toCents(budgetTotal);
    // Rounded down, so that 100% means that nothing is left.
    const percent = total > 0n ? Number((100n * toCents(used)) / total) : 0;
    return {
      key: id,
      label: (
        <Ellipsis tooltip={name}>
          <Link to={`/projects/${id}`}>{name}</Link>
        </Ellipsis>
      ),
      note: t('home.budgets.used', { percent, total: part(budgetTotal).text }),
      parts: {
        paid: part(budgetPaid),
        committed: part(budgetCommitted),
        remaining: part(sumMoney([budgetTotal, `-${used}`])),
      },
    };
  }

  return (
    <ListCard
      title={t('home.budgets')}
      from={projects}
      listPath={`/projects?personId=${personId}`}
      emptyText={t('home.budgets.empty')}
    >
      {(items) => (
        <div className={styles.chart}>
          <StackedBars label={t('home.budgets')} series={series} bars={items.map(toBar)} />
        </div>
      )}
    </ListCard>
  );
}
