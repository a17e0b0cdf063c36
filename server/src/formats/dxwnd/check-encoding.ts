import { quote, type Problem } from '../../model/problem';
import { matchIn, tokenAt } from '../../model/text';
import { encodingFix } from '../../workspace/file-fixes';
import { isAscii, isUnmarkedUtf16 } from './encoding';
import { keyNamed, TARGET } from './keys';
import { numberOf, type Profile } from './profile';
import { valueOf } from './syntax';

const CODE_PAGE = keyNamed('codepage');
const REPLACEMENT = /\ufffd+/;
const TEXT_KEYS = TARGET.keys.filter(({ numeric }) => !numeric);
/** As editors list them. Those of other code pages are called "Windows 1251" and so on. */
const ENCODING_NAMES: Readonly<Record<number, string>> = { 932: 'Shift JIS', 936: 'GBK', 949: 'EUC-KR', 950: 'Big5' };

/** Editors put U+FFFD for the bytes that they cannot decode, and save that in their place. */
function replacementProblem(profile: Profile): Problem | undefined {
  const { text, saved } = profile.source;
  const span = matchIn(tokenAt(text, 0), REPLACEMENT);
  if (!span || !saved) return undefined;
  if (saved.text.includes('\ufffd')) {
    const message =
      'An editor has saved replacement characters over the original bytes. Restore the file or retype the text.';
    return { span, severity: 'warning', code: 'unreadable-encoding', message };
  }
  if (isAscii(saved.text)) return undefined;
  const codePage = profile.loaded.map((target) => numberOf(profile, target, CODE_PAGE)).find((number) => number !== 0);
  const likely = ENCODING_NAMES[codePage ?? 0] ?? 'Windows 1252';
  return {
    span,
    severity: 'warning',
    code: 'lossy-decoding',
    message: `The editor has not decoded this file in its own code page, so saving would destroy these bytes. First reopen it in the right encoding, such as ${likely}, or in ISO 8859-1, which keeps every byte (in VS Code: Change File Encoding, Reopen with Encoding).`,
  };
}

function markProblem({ source, sections }: Profile): Problem | undefined {
  const { text, start, encoding } = source;
  const onFirstLine = sections[1]?.line === 1 ? sections[1] : undefined;
  const warning = (message: string): Problem => ({
    span: onFirstLine?.header ?? { start, end: start },
    severity: 'warning',
    code: 'unreadable-encoding',
    message,
    // Other text would have to be converted to a code page that we do not know.
    fixes: () => (isAscii(text.slice(start)) ? [encodingFix('DxWnd', source)] : []),
  });
  if (isUnmarkedUtf16(source))
    return warning('This file is UTF-16 without a byte-order mark, so DxWnd finds no keys in it.');
  if (encoding === 'utf16be')
    return warning('This file is big-endian UTF-16, which only Wine is known to read. DxWnd expects ANSI text.');
  if (encoding !== 'utf8-bom') return undefined;
  const result = onFirstLine
    ? `Windows takes it as part of line 1 and misses the section ${quote(onFirstLine.name.text)}; only Wine skips it`
    : 'Windows takes it as part of line 1 and reads the file as ANSI text all the same';
  return warning(`This file starts with a UTF-8 byte-order mark. ${result}.`);
}

/** A garbled title is a blemish, while a garbled path keeps DxWnd from finding the game. */
function checkUtf8Values({ source: { encoding, saved }, loaded, asAnsi }: Profile, problems: Problem[]): void {
  if (encoding !== 'utf8' || !saved || saved.bytes.length === saved.text.length) return;
  for (const { entries } of loaded) {
    for (const key of TEXT_KEYS) {
      const entry = entries[key.place];
      const read = entry && asAnsi(entry.value);
      if (!entry || read === undefined || read === entry.value || REPLACEMENT.test(entry.value)) continue;
      problems.push({
        span: valueOf(entry),
        severity: key.about.type === 'path' ? 'warning' : 'information',
        code: 'unreadable-encoding',
        message: `This file is saved as UTF-8, but DxWnd reads it in the system's code page and gets something like ${quote(read)}. Save it in that code page.`,
      });
    }
  }
}

export function checkEncoding(profile: Profile, problems: Problem[]): void {
  for (const problem of [markProblem(profile), replacementProblem(profile)]) if (problem) problems.push(problem);
  checkUtf8Values(profile, problems);
}
