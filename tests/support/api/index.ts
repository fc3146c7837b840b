export {
  backdesk,
  databaseForEachTest,
  emptyDatabaseForEachTest,
  onCleanUp,
  sql,
  startForAllTests,
  startForEachTest,
  startServer,
} from './backdesk';
export {
  addDepartment,
  addPerson,
  addRole,
  addSession,
  roleId,
  type TestDepartment,
  type TestPerson,
} from './builders';
export { as, type Client, column, nobody, readReply, refusal, sortedOutcomes, success } from './client';
export { otherThan, receiveCode, sentCodes, signIn } from './codes';
export { listen } from './events';
export { beginUpload, md5Of, somePdf, somePng, upload, uploadedId, usableFiles } from './files';
export { runBackdesk, runNpmScript, serveBackdesk, serveNginx } from './processes';
export { eventually, holdWrites, letPass, overlapping, setToday } from './time';
