import { UserError } from '../support/index.js';
import { blank, type Comment, scan, splitLines } from './comments.js';
import { type Constraint, namesIn } from './constraint.js';
import { type Names, parseConstraint } from './constraint-parser.js';
import { firstReaching, type Layout, readLayout, type SourceFunction } from './layout.js';
import { SPEC_LIMITS } from './limits.js';
import { intendedKind, parseMarker } from './marker-parser.js';
import { ROLES, recognise } from './recognise.js';
import type { Language, Marker, Spec } from './spec.js';
import { closest, lookUp, quote, type Refuse } from './spelling.js';

interface Directive {
  readonly at: number;
  readonly body: string;
  readonly trailing: boolean;
  readonly refuse: Refuse;
}

/** Each function's named markers. */
type Declared = ReadonlyMap<SourceFunction | undefined, ReadonlyMap<string, Marker>>;

/** Names as written, for a parse that only checks the syntax. */
const AS_WRITTEN: Names = { event: (name) => name, parameter: (name) => ({ op: 'parameter', name, unsigned: false }) };

const refuseAt =
  (file: string, line: number): Refuse =>
  (reason) => {
    throw new UserError(reason, file, line);
  };

const roleOf = (body: string) => ROLES.find((role) => role === body.split(/[^\p{L}\p{N}_]/u, 1)[0]?.toLowerCase());

function readDirectives(comments: readonly Comment[], code: string, file: string): Directive[] {
  const lines = splitLines(code);
  const directives: Directive[] = [];
  for (const { text, line } of comments) {
    const trailing = lines[line - 1]?.trim() !== '';
    // After code, a marker may follow a remark. On a line of its own, that is code which was commented out.
    for (const part of trailing ? text.split(/#|\/\//) : [text]) {
      const found = recognise(part);
      const refuse = refuseAt(file, line);
      if (found.is === 'mistyped') refuse(found.reason);
      if (found.is !== 'directive') continue;
      if (found.body === '') refuse("nothing follows 'MODEL:'; write 'MODEL: sync', 'MODEL: unsync' or a constraint");
      if (found.body.length > SPEC_LIMITS.length)
        refuse(`it is longer than the limit of ${SPEC_LIMITS.length} characters`);
      if (directives.length >= SPEC_LIMITS.comments) refuse(`more markers than the limit of ${SPEC_LIMITS.comments}`);
      directives.push({ at: line, body: found.body.replace(/\s+/g, ' '), trailing, refuse });
    }
  }
  return directives;
}

function markedLines({ at, trailing, refuse }: Directive, { spans }: Layout): Pick<Marker, 'line' | 'lastLine'> {
  let index = firstReaching(spans, at);
  while (trailing && spans[index]?.closes && spans[index + 1]?.firstLine === at) index++;
  const span = spans[index];
  if (!span || span.closes) {
    const place = span ? `the '}' on line ${span.firstLine}` : 'the end of the file';
    return refuse(
      `no statement follows this marker before ${place}; put it above the statement or at the end of its line`,
    );
  }
  while (spans[index + 1]?.firstLine === Math.max(at, span.firstLine)) index++;
  const lastLine = spans[index]?.lastLine ?? span.lastLine;
  return { line: span.firstLine, ...(lastLine > span.firstLine && { lastLine }) };
}

function refuseSecond(earlier: Marker, marker: Marker, refuse: Refuse): never {
  const kindsDiffer = earlier.kind && marker.kind && earlier.kind !== marker.kind;
  const relation = earlier.role !== marker.role || kindsDiffer ? 'contradicts' : 'duplicates';
  return refuse(
    `this marker ${relation} the one on line ${earlier.at}: both mark line ${marker.line}; keep one, or give each event a statement of its own`,
  );
}

function functionAt({ functions }: Layout, line: number): SourceFunction | undefined {
  const found = functions[firstReaching(functions, line)];
  return found && found.firstLine <= line ? found : undefined;
}

function readMarkers(directives: readonly Directive[], layout: Layout): { markers: Marker[]; declared: Declared } {
  const markers: Marker[] = [];
  const declared = new Map<SourceFunction | undefined, Map<string, Marker>>();
  for (const directive of directives) {
    const { at, body, refuse } = directive;
    const role = roleOf(body);
    if (!role) continue;
    const words = parseMarker(role, body.slice(role.length).match(/\S+/g) ?? [], refuse);
    const marker: Marker = { at, ...markedLines(directive, layout), ...words };
    const earlier = markers.at(-1);
    if (earlier && (earlier.lastLine ?? earlier.line) >= marker.line) refuseSecond(earlier, marker, refuse);
    markers.push(marker);
    if (marker.name === undefined) continue;
    const owner = functionAt(layout, marker.line);
    const named = declared.get(owner) ?? new Map<string, Marker>();
    const taken = named.get(marker.name);
    if (taken) refuse(`the name ${quote(marker.name)} is already given on line ${taken.at}; choose another`);
    declared.set(owner, named.set(marker.name, marker));
  }
  return { markers, declared };
}

function namesOf(owner: SourceFunction, events: readonly string[], refuse: Refuse): Names {
  const find = (written: string, known: readonly string[], what: string, advice: string) => {
    const found = lookUp(written, known);
    if (found !== undefined) return found;
    const meant = written.length > 2 ? closest(written, known) : undefined;
    const listed = known.length > 0 ? `it has ${known.slice(0, 10).join(', ')}` : advice;
    return refuse(`unknown ${what} ${quote(written)} in ${owner.name}; ${meant ? `did you mean '${meant}'?` : listed}`);
  };
  return {
    event: (written) => find(written, events, 'event', `name one with ${quote(`MODEL: sync ${written}`)}`),
    parameter(written) {
      const name = find(written, [...owner.parameters.keys()], 'parameter', 'it has none, so use a number');
      return { op: 'parameter', name, unsigned: owner.parameters.get(name) === true };
    },
  };
}

/** A constraint outside any function is about the next one that names all its events, or else the nearest before. */
function readConstraint({ at, body, refuse }: Directive, layout: Layout, declared: Declared): Constraint[] {
  const written = parseConstraint(body, AS_WRITTEN, refuse).flatMap(namesIn);
  const events = (owner: SourceFunction) => [...(declared.get(owner)?.keys() ?? [])];
  const next = firstReaching(layout.functions, at);
  const nearest = () => [...layout.functions.slice(next), ...layout.functions.slice(0, next).reverse()];
  const owner =
    functionAt(layout, at) ??
    nearest().find((found) => declared.has(found) && written.every((name) => lookUp(name, events(found)))) ??
    nearest().find((found) => declared.has(found)) ??
    nearest()[0];
  if (!owner) return refuse('there is no function for this constraint; put it inside the one that it is about');
  if (!declared.has(owner) && written.length === 0) {
    refuse(`${owner.name} has no named event for this constraint; name one with 'MODEL: sync A'`);
  }
  for (const name of written.filter((one) => !lookUp(one, events(owner)))) {
    const other = layout.functions.find((found) => declared.get(found)?.has(name));
    if (other)
      refuse(`${quote(name)} is named in ${other.name}, but a constraint on ${owner.name} sees only its own events`);
  }
  const scope = { name: owner.name, firstLine: owner.firstLine, lastLine: owner.lastLine };
  const properties = parseConstraint(body, namesOf(owner, events(owner), refuse), refuse);
  return properties.map((property) => ({ at, text: body, scope, property }));
}

/** Reads a test's `MODEL:` comments, or throws a `UserError` at the first that is wrong. */
export function parseSpec(text: string, language: Language, file: string): Spec {
  if (text.length > SPEC_LIMITS.text) {
    throw new UserError(`it is longer than the limit of ${SPEC_LIMITS.text} characters`, file);
  }
  const { code, comments } = scan(text, language);
  const directives = readDirectives(comments, code, file);
  if (directives.length === 0) return { markers: [], constraints: [] };
  const layout = readLayout(code, language);
  const { markers, declared } = readMarkers(directives, layout);
  const written = directives.filter(({ body }) => !roleOf(body));
  written[SPEC_LIMITS.constraints]?.refuse(`more constraints than the limit of ${SPEC_LIMITS.constraints}`);
  // Syntax comes before names, or `synk A` would be reported as a constraint's unknown `A`.
  for (const { body, refuse } of written) parseConstraint(body, AS_WRITTEN, refuse);
  const constraints = written.flatMap((directive) => readConstraint(directive, layout, declared));

  const used = new Set(constraints.flatMap(({ property }) => namesIn(property)));
  for (const { role, kind, name, at } of markers) {
    const meant = role === 'sync' && !kind && name !== undefined && !used.has(name) && intendedKind(name);
    if (meant)
      refuseAt(file, at)(`unknown kind '${name}'; did you mean '${meant}'? If it is a name, state a kind before it`);
  }
  if (constraints.length === 0) return { markers, constraints };
  return { markers, constraints, functions: layout.functions.map(({ name }) => name) };
}

/** The text for a compiler: comments in the other language's style (`//` in Panda, `#` in C) become spaces. */
export function withoutForeignComments(text: string, language: Language): string {
  const pieces: string[] = [];
  let done = 0;
  for (const { start, end } of scan(text, language).comments.filter(({ foreign }) => foreign)) {
    pieces.push(text.slice(done, start), blank(text.slice(start, end)));
    done = end;
  }
  return pieces.join('') + text.slice(done);
}
