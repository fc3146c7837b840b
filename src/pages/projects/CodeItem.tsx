import { ProForm } from '@ant-design/pro-components';
import { Button, Form } from 'antd';
import type { ReactElement } from 'react';
import { CopyableInput } from '@/components/CopyableInput';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import styles from './projects.module.css';

interface CodeItemProps {
  savedCode: string | undefined;
  /** Offered in place of one that was taken. */
  freeCode: string | undefined;
}

export function CodeItem({ savedCode, freeCode }: CodeItemProps): ReactElement {
  const t = useTranslate();
  const prefix = useMe().company.projectCodePrefix;
  const form = Form.useFormInstance();
  const current = Form.useWatch<string>('code') ?? savedCode;

  function offer(code: string, label: 'projects.code.use' | 'projects.code.keep'): ReactElement {
    function accept(): void {
      form.setFields([{ name: 'code', value: code, errors: [] }]);
      form.focusField('code');
    }
    return (
      <Button type="link" size="small" className={styles.offer} onClick={accept}>
        {t(label, { code })}
      </Button>
    );
  }

  function hint(): ReactElement | string | undefined {
    if (freeCode && freeCode !== current) return offer(freeCode, 'projects.code.use');
    if (!savedCode || savedCode.startsWith(prefix)) return undefined;
    // The field can't type the earlier prefix, so it needs a way back.
    return current === savedCode ? t('projects.code.oldPrefix', { prefix }) : offer(savedCode, 'projects.code.keep');
  }

  return (
    <ProForm.Item
      name="code"
      label={t('projects.field.code')}
      rules={[{ required: true, message: t('projects.code.required') }]}
      extra={hint()}
    >
      <CopyableInput prefix={prefix} />
    </ProForm.Item>
  );
}
