import { onFirstUse } from './onFirstUse';

/** ProTable's search form, which brings every form layout. Lists have filters of their own. */
export default onFirstUse(() => import('@ant-design/pro-components/es/table/components/Form'));
