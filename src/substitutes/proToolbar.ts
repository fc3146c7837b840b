import { onFirstUse } from './onFirstUse';

/** ProTable's toolbar, with its column settings. The kit's tables have none. */
export default onFirstUse(() => import('@ant-design/pro-components/es/table/components/ToolBar'));
