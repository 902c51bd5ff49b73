/** One banner of LLVM's printing options, with the IR that follows it. */
export interface Section {
  readonly when: 'before' | 'after' | 'invalidated';
  /** The class of a pass of the optimiser, such as `LICMPass`, or the argument of one of the back end. */
  readonly pass: string;
  /** The functions that the pass ran on, where the banner says. */
  readonly functions: readonly string[] | undefined;
  readonly text: string;
}

/** Stands for the pass that the first dump of `-print-changed` comes before. */
export const START = 'start';

const BANNER = /^(?:; |# )?\*\*\* IR (.{1,2000}) \*\*\*(?::| \((?:function|loop|scc): .*\))?$/gm;
/** Managers and adaptors only repeat what the passes within them did. */
const CONTAINER = /PassManager|PassAdaptor|RepeatedPass|WrapperPass|^(Require|Invalidate)/;
const MESSAGE =
  /^[^\s;!]{1,4096}(: \w+){0,3}:( fatal)? (error|warning|note|remark|runtime error)|^\S{1,4096}:\d+:|^In file included|Sanitizer|Assertion |^UNREACHABLE|^LLVM ERROR|^PLEASE submit|^fatal error|^error:/;

function functionsIn(scope: string | undefined): string[] | undefined {
  const names = /^\((.*)\)$/.exec(scope ?? '')?.[1] ?? /(?:^|in function )([^\s[]+)$/.exec(scope ?? '')?.[1];
  return names?.split(', ');
}

function sectionOf(banner: string, text: string): Section | undefined {
  if (banner === 'Dump At Start') return { when: 'before', pass: START, functions: undefined, text };
  const invalidated = /^Pass (\S+) invalidated/.exec(banner)?.[1];
  if (invalidated) return { when: 'invalidated', pass: invalidated, functions: undefined, text };
  const [, when, rest = ''] = /^Dump (Before|After) (.*)/.exec(banner) ?? [];
  if (!when || /(omitted because no change|filtered out|ignored)$/.test(rest)) return undefined;
  const [title = '', scope] = rest.replace(/ \(invalidated\)$/, '').split(' on ');
  const pass = /\(([\w-]+)\)$/.exec(title)?.[1] ?? title.replace(/^llvm::/, '');
  return { when: when === 'Before' ? 'before' : 'after', pass, functions: functionsIn(scope), text };
}

/** Cuts clang's standard error at the banners, leaving out passes that changed nothing. */
export function sectionsOf(stderr: string): Section[] {
  const banners = [...stderr.matchAll(BANNER)];
  return banners
    .flatMap(
      (banner, index) =>
        sectionOf(banner[1] ?? '', stderr.slice(banner.index + banner[0].length + 1, banners[index + 1]?.index)) ?? [],
    )
    .filter(({ pass }) => !CONTAINER.test(pass));
}

/** Clang's own messages among the dumps. Everything after the start of a crash report belongs to it. */
export function messagesIn(stderr: string): string {
  const firstDump = stderr.search(/^(; )?\*\*\* IR /m);
  if (firstDump < 0) return stderr;
  const lines = stderr.slice(firstDump).split('\n');
  const first = lines.findIndex((line) => MESSAGE.test(line) && !/^[@!%]|^\s/.test(line));
  const later =
    first < 0
      ? []
      : lines.slice(first).filter((line) => MESSAGE.test(line) || /^\s*(#?\d+[. ]|Stack dump|SUMMARY|==\d)/.test(line));
  return stderr.slice(0, firstDump) + later.join('\n');
}
