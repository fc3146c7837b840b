import type { Submission } from '@contract/payments';
import type { ReactNode } from 'react';
import { formatMoney } from '@/components/columns';
import { RoundReceipts, type RoundReceiptsProps } from './RoundReceipts';

export function showSubmission(
  { purpose, amount, currency, payee, account, department, project, budgetLine, receipts }: Submission,
  receiptProps: Omit<RoundReceiptsProps, 'receipts'>,
): Record<keyof Submission, ReactNode> {
  return {
    purpose,
    amount: formatMoney(amount, currency),
    currency,
    payee,
    account,
    department: department?.name ?? null,
    project: project.name,
    budgetLine: budgetLine.name,
    receipts: receipts.length > 0 ? <RoundReceipts {...receiptProps} receipts={receipts} /> : null,
  };
}
