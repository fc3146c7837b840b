import { chance, pick, random } from '../random';
import type { Vocabulary } from './types';

const subjects = [
  'Customer portal',
  'Data warehouse',
  'Mobile app',
  'Help desk',
  'Supply chain',
  'Loyalty scheme',
  'Payment gateway',
  'Fraud checks',
  'Website',
  'Knowledge base',
  'Store tills',
];
const undertakings = ['redesign', 'phase 2', 'migration', 'speed-up', 'pilot', 'localisation', 'compliance'];
const codeNames = ['Atlas', 'Beacon', 'Cedar', 'Harbor', 'Juniper', 'Meridian', 'Orion'];

export const english: Vocabulary = {
  company: 'Example Tech',
  chart: {
    'Head office': {
      titles: ['Office Administrator', 'Executive Assistant', 'IT Administrator'],
      below: {
        Engineering: {
          titles: ['Software Engineer', 'Senior Software Engineer', 'Test Engineer', 'Staff Engineer'],
          below: {
            Platform: { below: { Infrastructure: { below: { Databases: {}, Networks: {} } }, 'Data Platform': {} } },
            Applications: { below: { Mobile: { below: { iOS: {}, Android: {} } }, Web: {} } },
            'Quality Assurance': { titles: ['Test Engineer', 'Test Automation Engineer'] },
          },
        },
        'Product and Design': {
          titles: ['Product Manager', 'User Researcher'],
          below: { Product: {}, Design: { titles: ['Interaction Designer', 'Visual Designer'] } },
        },
        Sales: {
          titles: ['Account Manager', 'Pre-sales Consultant', 'Sales Analyst'],
          below: {
            'East China': { below: { Shanghai: {}, Hangzhou: {} } },
            'South China': {},
            International: {
              titles: ['Account Executive', 'Solutions Consultant'],
              below: { Europe: {}, Americas: {} },
            },
          },
        },
        Finance: { titles: ['Accountant', 'Payments Clerk', 'Financial Analyst'] },
        'Human Resources': { titles: ['Recruiter', 'HR Business Partner', 'Payroll Specialist'] },
      },
    },
  },
  accountDepartments: {
    administrator: 'Head office',
    departmentHead: 'Engineering',
    finance: 'Finance',
    hr: 'Human Resources',
    employee: 'Data Platform',
  },
  teamName: (parent, number) => `${parent} team ${number}`,
  headTitle: (department) => (department === 'Head office' ? 'Managing Director' : `Head of ${department}`),
  personName: () => random.name(),
  projectName: () => (chance(0.2) ? `Project ${pick(codeNames)}` : `${pick(subjects)} ${pick(undertakings)}`),
  tags: ['Phase 1', 'Phase 2', 'Essential', 'Undecided', 'Outsourced', 'CAPEX', 'OPEX'],
  lineTitles: {
    labour: ['Contract developers', 'On-site testers'],
    equipment: ['Test devices', 'Servers'],
    software: ['Cloud services', 'Software licences'],
    services: ['Security review', 'Consulting'],
    travel: ['Customer visits', 'Research trips'],
    marketing: ['Launch event', 'Online campaigns'],
    other: ['Team events', 'Contingency'],
  },
  expenses: {
    labour: {
      purposes: ['Contract developers, monthly invoice', 'On-site testers’ fees', 'Interface design, final instalment'],
      payees: ['Greenshoot Software Ltd', 'Farsail Systems Ltd'],
    },
    equipment: {
      purposes: ['Phones for testing', 'More memory for the servers', 'New screen for the meeting room'],
      payees: ['Lintor Electronics Ltd', 'Hendale Office Supplies Ltd'],
    },
    software: {
      purposes: ['Cloud hosting, monthly bill', 'Design tools, yearly subscription', 'Error tracking subscription'],
      payees: ['Cloudstair Technology Ltd', 'Larkspur Software Ltd'],
    },
    services: {
      purposes: ['Security review before the launch', 'Legal review of the contract', 'Translation of the user manual'],
      payees: ['Clearmirror Consulting Ltd', 'Wordferry Services Ltd'],
    },
    travel: {
      purposes: [
        'Flights and hotel for the roll-out',
        'Train tickets for user interviews',
        'Flights to the partner workshop',
      ],
      payees: ['Longway Business Travel Ltd', 'Fourwinds Ticketing Ltd'],
    },
    marketing: {
      purposes: ['Deposit for the launch venue', 'Design and printing of brochures', 'Search advertising'],
      payees: ['Glimmer Events Ltd', 'Inkwell Printing Ltd'],
    },
    other: {
      purposes: ['The team’s quarterly outing', 'Technical books', 'Courier for prototypes'],
      payees: ['Hillmist Culture Ltd', 'Swiftwell Logistics Ltd'],
    },
  },
  reasons: {
    return: [
      'The invoice names the wrong company. Please have it reissued.',
      'The amount differs from the invoice.',
      'Please attach the contract or the delivery note.',
    ],
    refuse: ['This cost doesn’t belong to the project.', 'We have bought this already.'],
    cancel: ['The supplier has cancelled the order.', 'The contract has ended.'],
    fail: [
      'Sent back by the bank: the name doesn’t match the account.',
      'Sent back by the bank: the account is closed.',
    ],
  },
  receipts: { invoice: 'Invoice', slip: 'Till slip' },
  notes: [
    'Requirements review',
    'Integration',
    'Production incident',
    'Customer meeting',
    'Release support',
    'Design',
    'Code review',
    'Workshop',
  ],
  weekReturnReasons: [
    'Wednesday seems to be on the wrong project.',
    'Please say what the overtime was for.',
    'This doesn’t match your leave. Please check.',
  ],
};
