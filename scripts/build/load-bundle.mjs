// Goes into the bundles: `require` for another file of dist/, with the code that the build has compiled for it.
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';

function compiledCode(name) {
  try {
    return readFileSync(`${__dirname}/compiled/${name}.bin`);
  } catch {
    return undefined;
  }
}

export function loadBundle(name) {
  const filename = `${__dirname}/${name}.js`;
  const source = `(function(module,exports,require,__dirname){${readFileSync(filename, 'utf8')}\n})`;
  const module = { exports: {} };
  // V8 ignores code that another version of it has compiled.
  new Script(source, { filename, cachedData: compiledCode(name) }).runInThisContext()(
    module,
    module.exports,
    require,
    __dirname,
  );
  return module.exports;
}
