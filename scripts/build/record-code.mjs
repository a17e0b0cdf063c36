// Preloaded into a run of the product, to save what V8 has compiled of each bundle by the end of it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import vm from 'node:vm';

vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    const { dir, name } = parse(options.filename);
    process.on('exit', () => {
      mkdirSync(join(dir, 'compiled'), { recursive: true });
      writeFileSync(join(dir, 'compiled', `${name}.bin`), this.createCachedData());
    });
  }
};
