// Runs first, on any Node.js. Some packages are ES modules that are loaded with require(), which no other version can do.
const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);

if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
  console.error(`Backdesk needs Node.js 20 from 20.19, or 22.12 or later. This is ${process.versions.node}.`);
  process.exit(1);
}
