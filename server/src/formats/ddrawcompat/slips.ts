// Mistakes in the shape of a line. They explain an error better than the rule that the tool trips on.
import { quote, type Fix } from '../../model/problem';
import { matchIn, replace, slice, trim, type Edit, type Span } from '../../model/text';
import { closest } from '../../values/spelling';
import type { Fault } from '../../values/value-kind';
import { commentOut } from './edits';
import type { Line } from './line';
import { SETTINGS, settingNamed } from './schema';

/** Other blanks, characters without width, and the full-width letters of East Asian keyboards. */
const LOOKALIKE = /(?![ \t])[\p{Z}\p{Cf}\uff01-\uff5e]/gu;
const MOST_MENDED = 1000;
const QUOTED = /^(["'`\u201c\u201d\u201e\u2018\u2019]).*["'`\u201c\u201d\u2018\u2019]$/s;
const NAMES = SETTINGS.map(({ name }) => name);

function slip(span: Span, code: string, message: string, ...fixes: Fix[]): Fault {
  return { span, severity: 'error', code, message, fixes: () => fixes };
}

function foreignComment({ content }: Line): Fault | undefined {
  const marker = matchIn(content, /\/\/(?!\S{0,260}\.cgp)|(?<=^[ \t]{0,40})rem(?= )/i);
  const fix = marker && { title: 'Start the comment with #', edits: [replace(marker, '#')], safe: true };
  return fix && slip(marker, 'not-a-comment', `${quote(marker.text)} starts no comment; only ; and # do.`, fix);
}

function lookalikeCharacter({ content }: Line): Fault | undefined {
  const edits: Edit[] = [];
  for (const { index, 0: text } of content.text.matchAll(LOOKALIKE)) {
    const plain = /\p{Z}/u.test(text) ? ' ' : /\p{Cf}/u.test(text) ? '' : text.normalize('NFKC');
    if (edits.push(replace(slice(content, index, index + text.length), plain)) === MOST_MENDED) break;
  }
  const [first] = edits;
  if (!first) return undefined;
  const typed = slice(content, first.start - content.start, first.end - content.start);
  const looks =
    first.text === '' ? 'is invisible' : `only looks like ${first.text === ' ' ? 'a blank' : quote(first.text)}`;
  const fix = { title: 'Use plain characters', edits, safe: true };
  return slip(typed, 'lookalike-character', `${quote(typed.text)} ${looks}, and counts as part of the text.`, fix);
}

function section(line: Line): Fault | undefined {
  if (line.value || !/^\[.*\]$/s.test(line.name.text)) return undefined;
  return slip(line.name, 'no-sections', 'These files have no sections.', commentOut(line, true));
}

function wrongSeparator({ content, setting }: Line): Fault | undefined {
  const typed = trim(content);
  const [, name = '', gap = '', sign = ''] = /^(\w+)([ \t]*)(:=?|=[=>]|(?=[^ \t=]))/.exec(typed.text) ?? [];
  if (gap + sign === '' || !(settingNamed(name) ?? (sign !== '' && closest(name, NAMES).length > 0))) return undefined;
  if (sign === '' && (setting || /^\w+[ \t]*=/.test(typed.text.slice(name.length + gap.length)))) return undefined;
  const span = slice(typed, name.length + (sign ? gap.length : 0), name.length + gap.length + sign.length);
  const spaced = sign === '' ? ' = ' : gap === '' && typed.text[name.length + sign.length] === ' ' ? ' =' : '=';
  const message = sign
    ? `A name and its value are joined by "=", not ${quote(sign)}.`
    : 'The "=" after the name is missing.';
  return slip(span, 'missing-equals', message, {
    title: 'Join them with =',
    edits: [replace(span, spaced)],
    safe: true,
  });
}

function quotes({ name, value, setting }: Line): Fault | undefined {
  const quoted = setting ? value : name;
  if (!quoted || !QUOTED.test(quoted.text)) return undefined;
  const edits = [replace(quoted, quoted.text.replace(/["'`\u201c\u201d\u201e\u2018\u2019]/g, ''))];
  return slip(quoted, 'quoted-text', 'Quotes have no meaning here, and count as part of the text.', {
    title: 'Remove the quotes',
    edits,
    safe: true,
  });
}

function trailingComma({ value, setting }: Line): Fault | undefined {
  if (!value || !setting || setting.list || !/[^+,],$/.test(value.text)) return undefined;
  const comma = slice(value, value.text.length - 1);
  return slip(comma, 'stray-comma', 'No comma may follow the value.', {
    title: 'Remove the comma',
    edits: [replace(comma, '')],
    safe: true,
  });
}

/** For a line that has an error. */
export function slipOf(line: Line): Fault | undefined {
  return (
    foreignComment(line) ??
    lookalikeCharacter(line) ??
    section(line) ??
    wrongSeparator(line) ??
    quotes(line) ??
    trailingComma(line)
  );
}
