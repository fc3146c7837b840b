import { chance, pick, random } from '../random';
import type { Vocabulary } from './types';

const subjects = [
  '客户门户',
  '数据仓库',
  '移动办公',
  '智能客服',
  '供应链',
  '会员体系',
  '支付网关',
  '风控平台',
  '官网',
  '知识库',
  '门店系统',
];
const undertakings = ['改版', '二期', '迁移', '性能优化', '试点', '国际化', '合规整改'];
const westernNames = ['Atlas', 'Beacon', 'Cedar', 'Harbor', 'Juniper', 'Meridian', 'Orion'];

export const chinese: Vocabulary = {
  company: '示例科技',
  chart: {
    总部: {
      titles: ['行政专员', '总经理助理', 'IT 管理员'],
      below: {
        研发中心: {
          titles: ['软件工程师', '高级软件工程师', '测试工程师', 'Staff Engineer'],
          below: {
            平台研发部: { below: { 基础架构组: { below: { 数据库小组: {}, 网络小组: {} } }, 数据平台组: {} } },
            应用研发部: { below: { 移动端组: { below: { 'iOS 小组': {}, 'Android 小组': {} } }, 'Web 组': {} } },
            质量保障部: { titles: ['测试工程师', '自动化测试工程师'] },
          },
        },
        产品与设计中心: {
          titles: ['产品经理', '用户研究员'],
          below: { 产品部: {}, 设计部: { titles: ['交互设计师', '视觉设计师'] } },
        },
        销售中心: {
          titles: ['客户经理', '售前顾问', '销售运营'],
          below: {
            华东区: { below: { 上海办事处: {}, 杭州办事处: {} } },
            华南区: {},
            International: {
              titles: ['Account Executive', 'Solutions Consultant'],
              below: { Europe: {}, Americas: {} },
            },
          },
        },
        财务部: { titles: ['会计', '出纳', '财务分析师'] },
        人力资源部: { titles: ['招聘专员', 'HRBP', '薪酬专员'] },
      },
    },
  },
  accountDepartments: {
    administrator: '总部',
    departmentHead: '研发中心',
    finance: '财务部',
    hr: '人力资源部',
    employee: '数据平台组',
  },
  teamName: (parent, number) => `${parent} ${number} 队`,
  headTitle: (department) => `${department}负责人`,
  personName: () => (chance(0.2) ? random.name() : random.cname()),
  projectName: () => (chance(0.2) ? `Project ${pick(westernNames)}` : pick(subjects) + pick(undertakings)),
  tags: ['一期', '二期', '必需', '待议', '外包', 'CAPEX', 'OPEX'],
  lineTitles: {
    labour: ['外包开发', '驻场测试'],
    equipment: ['测试设备', '服务器采购'],
    software: ['云服务', '软件许可'],
    services: ['安全评估', '咨询服务'],
    travel: ['客户现场差旅', '调研差旅'],
    marketing: ['发布活动', '线上推广'],
    other: ['团队建设', '机动费用'],
  },
  expenses: {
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
  },
  reasons: {
    return: ['发票抬头有误，请重开后再提交。', '金额与发票不一致，请核对。', '请补充合同或验收单。'],
    refuse: ['该费用不在本项目范围内。', '已有同类采购，不再重复支出。'],
    cancel: ['供应商已取消订单。', '合同终止，不再付款。'],
    fail: ['银行退回：户名与账号不符。', '银行退回：收款账户已销户。'],
  },
  receipts: { invoice: '发票', slip: '小票' },
  notes: ['需求评审', '联调', '线上问题排查', '客户会议', '上线支持', '方案设计', 'Code review', 'Workshop'],
  weekReturnReasons: ['周三的工时似乎记错了项目，请核对。', '请补充加班的说明。', '与请假记录不符，请确认。'],
};
