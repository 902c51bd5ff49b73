import { basename, normalize } from 'node:path/posix';
import type { Frame } from '../report/index.js';

export interface SourcePlace {
  readonly file: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

const UNKNOWN = /^(<null>|<unknown>|\?\?)?$/;
const QUALIFIER = /^(const|volatile|&&?|operator)$|[)>\]]$/;
const RUNTIME_FILE =
  /(^|\/)(libsanitizer|compiler-rt\/lib)\/|(^|\/)(a|hwa|l|m|t|ub)san_\w+\.(cpp|cc|h|inc)$|(^|\/)sanitizer_\w+\.inc$/;
const RUNTIME_FUNCTION = /^_{1,3}(interceptor_|(a|hwa|l|m|t|ub)san(_|::)|sanitizer(_|::)|libc_|GI_|start$)/;
const SYSTEM_MODULE = /^(lib(c|m|pthread|dl|gcc_s|stdc\+\+|c\+\+|c\+\+abi|(a|hwa|l|t|ub)san|clang_rt)|ld-linux)[.-]/;
const SYSTEM_FILE =
  /^(\/usr(\/local)?)?\/(include|lib|lib32|lib64)\/|\/include\/(c\+\+|[\w-]+-linux-gnu)\/|\/lib\/(gcc|clang)\/|\/glibc-[^/]+\/|\/libstdc\+\+-v3\//;
/** With its debug information installed, glibc names its files relative to its own tree. */
const GLIBC_FILE =
  /^(\.\.\/)*(assert|csu|elf|libio|malloc|misc|nptl|posix|signal|stdio-common|stdlib|string|sysdeps)\//;

/** `file`, `file:line` or `file:line:column`. */
export function parsePlace(text: string): SourcePlace {
  const [suffix = '', line, column] = /:(\d{1,9})(?::(\d{1,9}))?$/.exec(text) ?? [];
  const file = text.slice(0, text.length - suffix.length);
  return { file: file && normalize(file), line: Number(line) || undefined, column: Number(column) || undefined };
}

/** Both a C++ function's name and a path may hold spaces. */
function splitFunctionAndPath(text: string): readonly [string, string] {
  const words = text.split(' ');
  const absolute = words.findIndex((word) => /^\.{0,2}\/[^(]/.test(word));
  if (absolute >= 0) return [words.slice(0, absolute).join(' '), words.slice(absolute).join(' ')];
  const last = words.at(-1) ?? '';
  if (!/:\d+$|\.\w+$|^<null>$/.test(last) || (words.length === 1 && !/:\d+$/.test(last))) return [text, ''];
  let start = words.length - 1;
  while (start > 1 && !QUALIFIER.test(words[start - 1] ?? '') && words[start - 2] !== 'operator') start--;
  return [words.slice(0, start).join(' '), words.slice(start).join(' ')];
}

/** What follows a frame's number and address: `function file:line:column (module+offset) (BuildId: …)`. */
export function parseFrame(text: string): Frame {
  let rest = text.replace(/ \(BuildId: \w+\)$/, '');
  let module: string | undefined;
  if (/(\+0x[0-9a-f]{1,16}|<unknown module>)\)$/.test(rest)) {
    const open = Math.max(rest.lastIndexOf(' ('), 0);
    module = basename(rest.slice(rest.indexOf('(', open) + 1, -1));
    rest = rest.slice(0, open);
  }
  const [name, path] = splitFunctionAndPath(rest.trim());
  const { file, line } = parsePlace(path);
  return {
    ...(UNKNOWN.test(name) ? {} : { function: name }),
    ...(UNKNOWN.test(file) ? {} : { file, ...(line === undefined ? {} : { line }) }),
    ...(module === undefined ? {} : { module }),
  };
}

/** The sanitizer's own code, or the start of the process: never the user's, wherever its source is. */
export const isRuntime = (frame: Frame): boolean =>
  RUNTIME_FILE.test(frame.file ?? '') || RUNTIME_FUNCTION.test(frame.function ?? '');

export const isSystemFile = (file: string): boolean => SYSTEM_FILE.test(file) || GLIBC_FILE.test(file);

export const isSystem = (frame: Frame): boolean =>
  isRuntime(frame) || isSystemFile(frame.file ?? '') || SYSTEM_MODULE.test(frame.module ?? '');

/** Without parameters, template arguments, return type, clone suffix or lambda number, which vary between builds. */
export function plainName(name: string): string {
  let depth = 0;
  let outside = '';
  for (const character of name.replace(/operator ?(\(\)|\[\]|[<>=-]{1,3})/g, 'operator')) {
    if ('(<[{'.includes(character)) depth++;
    else if (')>]}'.includes(character)) depth = Math.max(0, depth - 1);
    else if (depth === 0) outside += character;
  }
  const words = outside
    .replace(/ (const|volatile|&&?)(?=$| |:)/g, '')
    .trim()
    .split(' ');
  return (words.at(-1) ?? '').replace(/\$_\d+|'lambda\d*'|\..*/g, '').replace(/^:+|(?<=::):+/g, '');
}
