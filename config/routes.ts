import { demoMailPath } from '../contract/demo';
import type { AccessFlag } from '../src/access';

interface PageRoute {
  path: string;
  /** A flag of `src/access.ts`. A page without one would be closed to everybody. */
  access: AccessFlag;
  /** Its title is the message `menu.<name>`, with the group's name in between. */
  name?: string;
  icon?: string;
  hideInMenu?: true;
  component?: string;
  redirect?: string;
  routes?: PageRoute[];
}

const demoPages: PageRoute[] = [
  { path: demoMailPath, access: 'isSignedIn', name: 'demoMail', hideInMenu: true, component: './demo/MailPage' },
];

const pages: PageRoute[] = [
  { path: '/', access: 'isSignedIn', redirect: '/home' },
  { path: '/home', access: 'isSignedIn', name: 'home', icon: 'home', component: './home/HomePage' },
  { path: '/inbox', access: 'canReadRequests', name: 'inbox', icon: 'inbox', component: './inbox/InboxPage' },
  { path: '/people', access: 'canReadPeople', name: 'people', icon: 'team', component: './people/PeoplePage' },
  {
    path: '/people/import',
    access: 'canWritePeople',
    name: 'peopleImport',
    hideInMenu: true,
    component: './imports/PeopleImportPage',
  },
  { path: '/people/:id', access: 'canReadPeople', name: 'people', hideInMenu: true, component: './people/PersonPage' },
  {
    path: '/departments',
    access: 'canReadDepartments',
    name: 'departments',
    icon: 'apartment',
    component: './departments/DepartmentsPage',
  },
  {
    path: '/projects',
    access: 'canReadProjects',
    name: 'projects',
    icon: 'project',
    component: './projects/ProjectsPage',
  },
  {
    path: '/projects/new',
    access: 'canCreateProjects',
    name: 'projects',
    hideInMenu: true,
    component: './projects/ProjectFormPage',
  },
  {
    path: '/projects/:id',
    access: 'canReadProjects',
    name: 'projects',
    hideInMenu: true,
    component: './projects/ProjectPage',
  },
  {
    path: '/projects/:id/edit',
    access: 'canReadProjects',
    name: 'projects',
    hideInMenu: true,
    component: './projects/ProjectFormPage',
  },
  {
    path: '/payments',
    access: 'canReadPayments',
    name: 'payments',
    icon: 'payCircle',
    component: './payments/PaymentsPage',
  },
  {
    path: '/payments/new',
    access: 'canRequestPayments',
    name: 'payments',
    hideInMenu: true,
    component: './payments/PaymentFormPage',
  },
  {
    path: '/payments/:id',
    access: 'canReadPayments',
    name: 'payments',
    hideInMenu: true,
    component: './payments/PaymentPage',
  },
  {
    path: '/payments/:id/edit',
    access: 'canRequestPayments',
    name: 'payments',
    hideInMenu: true,
    component: './payments/PaymentFormPage',
  },
  {
    path: '/delegations',
    access: 'canReadRequests',
    name: 'delegations',
    hideInMenu: true,
    component: './delegations/DelegationsPage',
  },
  { path: '/hours', access: 'canReadHours', name: 'hours', icon: 'clockCircle', component: './hours/HoursPage' },
  { path: '/hours/approvals', access: 'canApproveHours', redirect: '/inbox?type=timesheets' },
  {
    path: '/hours/import',
    access: 'canWriteHours',
    name: 'hoursImport',
    hideInMenu: true,
    component: './imports/HoursImportPage',
  },
  { path: '/hours/heatmap', access: 'canReadHours', name: 'heatmap', icon: 'fire', component: './hours/HeatmapPage' },
  {
    path: '/admin',
    access: 'isSignedIn',
    name: 'admin',
    icon: 'setting',
    routes: [
      { path: '/admin/roles', access: 'canManageRoles', name: 'roles', component: './roles/RolesPage' },
      { path: '/admin/audit', access: 'canReadAudit', name: 'audit', component: './audit/AuditPage' },
      { path: '/admin/data', access: 'canBrowseData', name: 'data', component: './data/DataPage' },
      { path: '/admin/settings', access: 'canManageSettings', name: 'settings', component: './settings/SettingsPage' },
    ],
  },
  {
    path: '/user/sessions',
    access: 'isSignedIn',
    name: 'sessions',
    hideInMenu: true,
    component: './auth/SessionsPage',
  },
  ...(process.env.NODE_ENV === 'development' ? demoPages : []),
  { path: '*', access: 'isSignedIn', component: './NotFoundPage' },
];

export const routes = [{ path: '/user/login', layout: false, component: './auth/LoginPage' }, ...pages];

const menuEntries = pages
  .flatMap((page) => page.routes?.map((child) => ({ ...child, name: `${page.name}.${child.name}` })) ?? page)
  .filter(({ name, hideInMenu }) => name && !hideInMenu);

/** The menu's entry that an address belongs to. The layout would light up /hours as well as /hours/heatmap. */
export function menuEntryOf(pathname: string): Pick<PageRoute, 'path' | 'name'> | undefined {
  return menuEntries.findLast(({ path }) => `${pathname}/`.startsWith(`${path}/`));
}
