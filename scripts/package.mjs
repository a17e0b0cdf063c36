// npm run package: builds and makes compat-config.vsix.
import { main } from './lib/script.mjs';
import { packageExtension } from './lib/vsix.mjs';

await main(packageExtension);
