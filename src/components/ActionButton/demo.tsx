import { Flex } from 'antd';
import type { ReactElement } from 'react';
import { ActionButton } from '@/components/ActionButton';

function save(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 1000));
}

function send(): Promise<void> {
  return Promise.reject(new Error('The SMS gateway did not answer. Try again in a minute.'));
}

export default function Demo(): ReactElement {
  return (
    <Flex gap="small" wrap>
      <ActionButton type="primary" onClick={save}>
        Save
      </ActionButton>
      <ActionButton onClick={send}>Send a code</ActionButton>
      <ActionButton
        danger
        confirm={{ title: 'Deactivate Li Na?', description: 'She is signed out at once.', okText: 'Deactivate' }}
        onClick={save}
      >
        Deactivate
      </ActionButton>
      <ActionButton disabledReason="Select at least one person first.">Export</ActionButton>
    </Flex>
  );
}
