export { type EmbeddedPostgres, openEmbeddedPostgres } from './open';
export { defaultDataFolder } from './places';
