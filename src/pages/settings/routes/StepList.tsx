import { ArrowDownOutlined, ArrowUpOutlined, DeleteOutlined, PlusOutlined } from '@ant-design/icons';
import type { ApprovalTypeName } from '@contract/choices';
import { approvalLimits } from '@contract/limits';
import { Flex } from 'antd';
import type { ReactElement } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { type DraftStep, isBuiltIn } from './drafts';
import styles from './routes.module.css';
import { StepFields } from './StepFields';

interface StepListProps {
  type: ApprovalTypeName;
  value?: DraftStep[];
  onChange?(steps: DraftStep[]): void;
}

export function StepList({ type, value: steps = [], onChange }: StepListProps): ReactElement {
  const t = useTranslate();
  const isFull = steps.length >= approvalLimits.routeSteps;

  function add(kind: 'role' | 'person'): void {
    const key = Math.max(...steps.map((step) => step.key)) + 1;
    onChange?.([...steps, { key, kind, from: null }]);
  }

  function moveButton(step: DraftStep, index: number, direction: 'up' | 'down'): ReactElement {
    const target = direction === 'up' ? index - 1 : index + 1;
    const neighbour = steps[target];
    // Nothing comes before finance's handling.
    const canMove = neighbour !== undefined && neighbour.kind !== 'handling';
    return (
      <ActionButton
        type="text"
        icon={direction === 'up' ? <ArrowUpOutlined /> : <ArrowDownOutlined />}
        aria-label={t(`routes.${direction}`, { number: index + 1 })}
        disabledReason={canMove ? undefined : t('routes.noFurther')}
        onClick={() => neighbour && onChange?.(steps.with(index, neighbour).with(target, step))}
      />
    );
  }

  return (
    <>
      <ol className={styles.steps}>
        {steps.map((step, index) => (
          <li key={step.key}>
            {isBuiltIn(step) ? (
              <div>
                {t(`routes.kind.${step.kind}`)}
                <small>{t(step.kind === 'heads' ? `routes.heads.${type}` : 'routes.handling')}</small>
              </div>
            ) : (
              <div className={styles.added}>
                <StepFields
                  type={type}
                  number={index + 1}
                  step={step}
                  onChange={(changes) => onChange?.(steps.with(index, { ...step, ...changes }))}
                />
                <Flex>
                  {moveButton(step, index, 'up')}
                  {moveButton(step, index, 'down')}
                  <ActionButton
                    type="text"
                    icon={<DeleteOutlined />}
                    aria-label={t('routes.remove', { number: index + 1 })}
                    onClick={() => onChange?.(steps.filter((other) => other !== step))}
                  />
                </Flex>
              </div>
            )}
          </li>
        ))}
      </ol>
      <Flex wrap gap="small">
        {(['role', 'person'] as const).map((kind) => (
          <ActionButton
            key={kind}
            icon={<PlusOutlined aria-hidden />}
            disabledReason={isFull ? t('routes.full', { count: approvalLimits.routeSteps }) : undefined}
            onClick={() => add(kind)}
          >
            {t(`routes.add.${kind}`)}
          </ActionButton>
        ))}
      </Flex>
    </>
  );
}
