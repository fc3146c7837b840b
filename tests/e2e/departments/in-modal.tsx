import { App, Modal } from 'antd';
import { createRoot } from 'react-dom/client';
import Demo from '../../../src/components/TreeTable/demo';

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <App>
    <Modal open title="Warehouse" width={400} footer={null}>
      <Demo />
    </Modal>
  </App>,
);
