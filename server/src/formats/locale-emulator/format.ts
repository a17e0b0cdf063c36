import type { Format, NewFile } from '../../model/format';
import { complete } from './complete';
import { hover, outline } from './describe';
import { effectiveOf } from './effective';
import { globalFileNear, nameProblems, programFileOf, programFilesIn, programOf, programsIn } from './layers';
import { read } from './read';
import { docOf, SETTINGS } from './settings';
import { skeleton } from './templates';

const newText = (): string => ['<?xml version="1.0" encoding="utf-8"?>', ...skeleton('LEConfig'), ''].join('\r\n');

export const localeEmulator: Format = {
  analyze(source, context) {
    const reading = read(source);
    return {
      problems: reading.problems.concat(nameProblems(source, context.files)),
      effective: () => effectiveOf(source, reading, context),
      complete: (offset) => complete(reading.markup, offset),
      hover: (offset) => hover(reading, offset),
      outline: () => outline(reading),
    };
  },

  topics: () =>
    SETTINGS.map((setting) => ({
      name: setting.name,
      summary: setting.description,
      symptoms: setting.symptoms,
      doc: () => docOf(setting),
    })),

  places(folder, { files, exe }) {
    const own = (exe ? [exe] : programsIn(files, folder)).map((program): NewFile => {
      const path = programFileOf(files, folder, program);
      const exists = files.find(folder, files.paths.basename(path)) !== undefined;
      return { layer: 'program', scope: `${programOf(files, path)} only`, path, exists, text: newText() };
    });
    const path = globalFileNear(files, folder);
    const scope = 'every program without a profile of its own';
    return path ? [...own, { layer: 'global', scope, path, exists: true, text: newText() }] : own;
  },

  mainFile(folder, { files, exe }) {
    const own = programFilesIn(files, folder);
    const global = globalFileNear(files, folder);
    if (exe && (own.length > 0 || global)) return programFileOf(files, folder, exe);
    return own[0] ?? global;
  },
};
