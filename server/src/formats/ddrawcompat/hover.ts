import { code, type Doc } from '../../model/doc';
import type { Hover } from '../../model/format';
import { shorten } from '../../model/problem';
import { lowerAscii, slice, touches } from '../../model/text';
import { lastNameOf } from '../../model/files';
import { retainedModeDoc, settingDoc } from './docs';
import { builtInValue, originOf, valueInForce, type Evaluation } from './evaluation';
import type { ConfigFile } from './file';
import { kindOf } from './kinds';
import { commentedOut, DEFAULT_MEANING, DEFAULT_WORD, type Line } from './line';
import { lineUnder, type Reading } from './reading';
import { isIn, settingNamed, type Setting } from './schema';

const TERM_REACH = 40;

function inForceFacts(evaluation: Evaluation, setting: Setting, file?: ConfigFile): NonNullable<Doc['facts']> {
  if (!isIn(setting, evaluation.release.name))
    return [['In force', `DDrawCompat ${evaluation.release.name} has no such setting.`]];
  return [
    ['In force', [code(shorten(valueInForce(evaluation, setting))), ` (${originOf(evaluation, setting, file)})`]],
  ];
}

export function nameDoc(evaluation: Evaluation, setting: Setting, file?: ConfigFile): Doc {
  const doc = settingDoc(setting, evaluation.release.name, inForceFacts(evaluation, setting, file));
  const files = evaluation.layers.map(({ layer, path }, index) =>
    index < 2 ? `the ${layer} file` : lastNameOf(path) || 'this file',
  );
  return { ...doc, facts: [...(doc.facts ?? []), ['Reading order', `${files.join(', ')}. The last line wins.`]] };
}

function hoverOnLine(reading: Reading, line: Line, offset: number): Hover | undefined {
  const { name, value, setting } = line;
  const named = settingNamed(name.text);
  if (named && touches(name, offset)) return { span: name, doc: nameDoc(reading, named, reading.file) };
  if (!setting || !value?.text || !touches(value, offset)) return undefined;
  const kind = kindOf(setting, reading.dialect);
  const restoring: Doc = {
    title: DEFAULT_WORD,
    paragraphs: [DEFAULT_MEANING],
  };
  const { span, doc } = (lowerAscii(value.text) === DEFAULT_WORD
    ? { span: value, doc: restoring }
    : kind.describe(value, offset)) ?? {
    span: value,
    doc: { title: setting.name },
  };
  const facts = [
    ...(doc.facts ?? []),
    ...inForceFacts(reading, setting, reading.file),
    [`${setting.name} defaults to`, code(builtInValue(reading, setting))] as const,
    [`${setting.name} takes`, kind.syntax] as const,
  ];
  return { span, doc: { ...doc, facts } };
}

function hoverOnTerm(line: Line, offset: number): Hover | undefined {
  const near = slice(line, Math.max(0, offset - line.start - TERM_REACH), offset - line.start + TERM_REACH);
  for (const { index, 0: text } of near.text.matchAll(/retained mode|ramp (?:lighting|mode)|\w+(?:\.dll)?/gi)) {
    const span = slice(near, index, index + text.length);
    const doc = touches(span, offset) ? retainedModeDoc(text) : undefined;
    if (doc) return { span, doc };
  }
  return undefined;
}

export function hover(reading: Reading, offset: number): Hover | undefined {
  const line = lineUnder(reading, offset);
  return (
    line && (hoverOnTerm(line, offset) ?? hoverOnLine(reading, commentedOut(line, reading.dialect) ?? line, offset))
  );
}
