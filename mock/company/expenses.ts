import type { TimelineEntry } from '../../contract/approvals';
import type { BudgetCategory } from '../../contract/choices';

export const expenses: Record<BudgetCategory, { purposes: string[]; payees: string[] }> = {
  labour: {
    purposes: ['外包开发月度结算', '驻场测试人员服务费', '界面设计外包尾款'],
    payees: ['杭州青禾软件有限公司', '成都远帆信息技术有限公司'],
  },
  equipment: {
    purposes: ['采购测试手机', '服务器内存扩容', '会议室显示器更换'],
    payees: ['深圳市联拓电子有限公司', '北京恒达办公设备有限公司'],
  },
  software: {
    purposes: ['云主机月度账单', '设计工具年度订阅', 'Error tracking subscription'],
    payees: ['上海云栈科技有限公司', 'Larkspur Software Ltd'],
  },
  services: {
    purposes: ['上线前安全评估', '合同法律审核', '用户手册翻译'],
    payees: ['北京明鉴咨询有限公司', '广州译通商务服务有限公司'],
  },
  travel: {
    purposes: ['客户现场实施的机票和住宿', '用户调研往返高铁票', 'Flights to the partner workshop'],
    payees: ['上海行远商旅服务有限公司', '南京四方票务有限公司'],
  },
  marketing: {
    purposes: ['发布会场地定金', '宣传册设计与印刷', '搜索广告充值'],
    payees: ['上海拾光会展有限公司', '苏州墨彩印务有限公司'],
  },
  other: {
    purposes: ['项目组季度团建', '技术图书采购', '样机快递费'],
    payees: ['杭州山岚文化有限公司', '武汉捷顺物流有限公司'],
  },
};

export const reasons: Partial<Record<TimelineEntry['action'], string[]>> = {
  return: ['发票抬头有误，请重开后再提交。', '金额与发票不一致，请核对。', '请补充合同或验收单。'],
  refuse: ['该费用不在本项目范围内。', '已有同类采购，不再重复支出。'],
  cancel: ['供应商已取消订单。', '合同终止，不再付款。'],
  fail: ['银行退回：户名与账号不符。', '银行退回：收款账户已销户。'],
};
