import { useLockFn } from 'ahooks';
import { Alert, Flex, Form, type FormProps, Modal } from 'antd';
import { type ReactElement, type ReactNode, useId, useState } from 'react';
import { clearErrors, showFieldErrors } from '@/hooks/formFields';
import { DialogFocus } from './DialogFocus';

interface ActionDialogProps<Values> extends Pick<FormProps<Values>, 'initialValues'> {
  title: string;
  okText: string;
  isDangerous?: boolean;
  isDisabled?: boolean;
  /** What the action is about, and what it will do. */
  context: ReactNode;
  /** The form's items. */
  children: ReactNode;
  /** A failure shows beside its field or above the form, and what was typed stays. */
  act(values: Values): Promise<void>;
  onClose(): void;
}

/** Confirms an action on one record, and asks for what the action needs. Open for as long as it is rendered. */
export function ActionDialog<Values extends object>(props: ActionDialogProps<Values>): ReactElement {
  const { title, okText, isDangerous, isDisabled, initialValues, context, children, act, onClose } = props;
  const formId = useId();
  const [form] = Form.useForm<Values>();
  const [isSaving, setSaving] = useState(false);
  const [error, setError] = useState<string>();

  const submit = useLockFn(async (values: Values) => {
    setSaving(true);
    setError(undefined);
    await act(values).catch((failure) => setError(showFieldErrors(form, failure)));
    setSaving(false);
  });

  return (
    <Modal
      open
      centered
      width={480}
      title={title}
      mask={{ closable: false }}
      okText={okText}
      okButtonProps={{ htmlType: 'submit', form: formId, danger: isDangerous, disabled: isDisabled }}
      confirmLoading={isSaving}
      onCancel={onClose}
    >
      <Flex vertical gap="middle">
        {context}
        {error && <Alert type="error" showIcon title={error} />}
        <DialogFocus>
          <Form
            form={form}
            name={formId}
            layout="vertical"
            initialValues={initialValues}
            onValuesChange={(changed) => clearErrors(form, changed)}
            onFinish={submit}
          >
            {children}
          </Form>
        </DialogFocus>
      </Flex>
    </Modal>
  );
}
