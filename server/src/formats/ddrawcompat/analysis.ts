import type { Source } from '../../model/files';
import type { Analysis, Context, Hint, OutlineNode } from '../../model/format';
import { shorten, type Fix } from '../../model/problem';
import { lowerAscii, touches } from '../../model/text';
import { complete, insertion } from './completion';
import { insertAbove } from './edits';
import { effectiveForDocument } from './effective';
import { encodingProblems } from './encoding-problems';
import { originOf, placeOf, valueInForce, winnerOf } from './evaluation';
import { folderProblems, folderRemarks, layerRemarks, type Remark } from './folder-problems';
import { formatting } from './formatting';
import { hover } from './hover';
import { kindOf } from './kinds';
import { layerProblems } from './layer-problems';
import { commentedOut, DEFAULT_WORD, type Line } from './line';
import { foreignKeyOf } from './line-faults';
import { lineProblems } from './line-problems';
import { lineUnder, read, reread, type Reading } from './reading';

function hintOn(reading: Reading, line: Line): Hint[] {
  const { setting, value } = line;
  if (!setting || !value) return [];
  const inForce = valueInForce(reading, setting);
  const saysSo = line.printed === inForce && line.faults.length === 0 && lowerAscii(value.text) !== DEFAULT_WORD;
  const tooltip = `From ${originOf(reading, setting, reading.file)}`;
  return saysSo ? [] : [{ offset: value.end, label: `in force: ${shorten(inForce)}`, tooltip }];
}

function nodeOf({ name, value, setting }: Line): OutlineNode[] {
  if (!value || name.text === '') return [];
  const span = { start: name.start, end: value.end };
  return [
    { name: setting?.name ?? shorten(name.text), detail: shorten(value.text), kind: 'setting', span, nameSpan: name },
  ];
}

/** Offered beside the fixes, since it silences an error that the tool still logs unless it is a fork. */
function allowActions(reading: Reading, problems: Analysis['problems'], offset: number): Fix[] {
  const line = lineUnder(reading, offset);
  if (!line || !/^\w+$/.test(line.name.text) || foreignKeyOf(line.name.text)) return [];
  if (!problems.some(({ code, span }) => code === 'unknown-setting' && span === line.name)) return [];
  const edits = [insertAbove(reading, line, `; compat-config: allow=${line.name.text}`)];
  return [{ title: `Allow ${line.name.text} as a fork's own setting`, edits }];
}

/** `remarks` are about the folder, so an edit leaves them as they are. */
function analysisOf(reading: Reading, remarks: readonly Remark[]): Analysis {
  const { file, dialect } = reading;
  const problems = folderProblems(reading, remarks).concat(
    encodingProblems(file),
    lineProblems(reading),
    layerProblems(reading),
  );
  return {
    problems,
    release: reading.release,
    update(source) {
      const edited = reread(reading, source);
      return edited && analysisOf(edited, remarks);
    },
    effective: () => effectiveForDocument(reading),
    complete: (offset) => complete(reading, offset),
    hover: (offset) => hover(reading, offset),
    signature(offset) {
      const { setting, value, content } = lineUnder(reading, offset) ?? {};
      if (!setting || !value || !content || !touches(content, offset)) return undefined;
      return kindOf(setting, dialect).signature?.(
        value,
        value.text.endsWith(')') ? offset : Math.min(offset, value.end),
      );
    },
    outline: () => file.lines.flatMap(nodeOf),
    hints: (span) =>
      file.lines.flatMap((line) => (line.end < span.start || line.start > span.end ? [] : hintOn(reading, line))),
    definition(offset) {
      const line = lineUnder(reading, offset);
      const setting = line && (commentedOut(line, dialect) ?? line).setting;
      const winner = setting && winnerOf(reading, setting);
      return winner && placeOf(winner);
    },
    actions: (offset) => allowActions(reading, problems, offset),
    formatting: () => formatting(reading),
    insertion: (topic) => insertion(reading, topic),
  };
}

export function analyze(source: Source, context: Context): Analysis {
  const reading = read(source, context);
  return analysisOf(reading, folderRemarks(reading).concat(layerRemarks(reading)));
}
