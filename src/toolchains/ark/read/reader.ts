import {
  type Block,
  constant,
  eventsOf,
  inlineCalls,
  type MemoryEvent,
  type Program,
  type Statement,
} from '../../../program/index.js';
import { UserError } from '../../../support/index.js';
import { cell } from './ir/accesses.js';
import { hasKnownBody, labelOfCallee } from './ir/calls.js';
import { type Graph, parseDump, signatureOf } from './ir/dump.js';
import { KnownFloats } from './ir/floats.js';
import { foldFloats } from './ir/folding.js';
import { locate, type Placed } from './ir/locate.js';
import { parametersOf, withNarrowParameters } from './ir/parameters.js';
import { relocate } from './ir/relocate.js';
import { type Context, type Hook, translate } from './ir/translate.js';
import { memoize } from './memoize.js';
import { allocatedType } from './objects/allocation.js';
import { lowerObjects } from './objects/objects.js';
import { CallGraph } from './source/call-graph.js';
import { keyOf, keyOfSignature } from './source/signatures.js';
import { pairSites } from './source/sites.js';
import type { Source, SourceFunction } from './source/source.js';

export interface Dump {
  /** For messages. */
  readonly file: string;
  readonly text: string;
}

/** Above the objects of other threads, and below those that the function allocates. */
const FIRST_LITERAL = 2n ** 39n;

/** Reads the dumps of one test. Its functions are read together, since each may call the others. */
export class TestReader {
  readonly calls: CallGraph;
  private readonly floats: KnownFloats;
  /** The functions whose reference has taught `floats` its values. */
  private readonly folded = new Set<SourceFunction>();
  private readonly references = new Map<string, Dump>();
  private readonly contexts = new WeakMap<Graph, Context>();
  private readonly literals: readonly string[];

  constructor(
    readonly source: Source,
    references: readonly Dump[],
  ) {
    this.calls = new CallGraph(source, this.isReadable);
    this.floats = new KnownFloats(source);
    for (const dump of references) this.references.set(keyOfSignature(signatureOf(dump.text) ?? ''), dump);
    this.literals = this.calls.functions.flatMap((each) =>
      this.calls.sites(each).all.map(({ kind, name }) => `${kind} ${name}`),
    );
  }

  referenceDump = (declared: SourceFunction): Dump | undefined => this.references.get(keyOf(declared));

  /** Throws if the first dump is damaged or is of other code. */
  private readonly place = memoize((declared: SourceFunction): Placed => {
    const dump = this.referenceDump(declared);
    if (dump === undefined) throw new UserError(`there is no IrBuilder dump of ${declared.name}`);
    const graph = parseDump(dump.text, dump.file);
    const { byOffset, stray, missing } = pairSites(graph, this.calls.sites(declared).live);
    const mismatch = `the dump is not of this test's ${declared.name}`;
    if (missing)
      throw new UserError(
        `${mismatch}: it lacks the ${missing.instruction.mnemonic} of line ${missing.line}`,
        dump.file,
      );
    if (stray)
      throw new UserError(`${mismatch}: the source has nothing for this ${stray.opcode}`, dump.file, stray.dumpLine);
    return { signature: graph.signature, graph, byOffset };
  });

  private readonly isReadable = memoize((declared: SourceFunction): boolean => {
    try {
      return this.place(declared) !== undefined;
    } catch (error) {
      if (error instanceof UserError) return false;
      throw error;
    }
  });

  /** What a dump does not say about its instructions. One of `rewritten` bytecode has other offsets than the source. */
  contextOf(declared: SourceFunction, graph: Graph, rewritten = false): Context {
    const known = this.contexts.get(graph);
    if (known) return known;
    const own = this.place(declared);
    const inlinable = () =>
      graph === own.graph ? [] : [...this.calls.callees(declared)].filter(this.isReadable).map(this.place);
    const context = {
      source: this.source,
      parameters: declared.parameters,
      located: rewritten ? relocate(graph, own) : locate(graph, own, inlinable()),
      targetOf: this.calls.targetOf,
      literal: (name: string) => constant(FIRST_LITERAL + BigInt(this.literals.indexOf(name)), 64),
    };
    this.contexts.set(graph, context);
    return context;
  }

  /** One dump alone, with its calls still calls. */
  readAlone(declared: SourceFunction, graph: Graph, how: { hook?: Hook; rewritten?: boolean } = {}): Program {
    const blocks = translate(graph, this.contextOf(declared, graph, how.rewritten), how.hook);
    return { name: declared.name, parameters: parametersOf(declared, this.source), blocks };
  }

  readFirst = (declared: SourceFunction): Program => this.readAlone(declared, this.place(declared).graph);

  /** A callee's instructions stand in another dump than the caller's. */
  private readonly bodyOf = memoize((callee: string): Program | undefined => {
    const declared = hasKnownBody(callee) ? this.calls.functions.find((each) => keyOf(each) === callee) : undefined;
    if (declared === undefined) return undefined;
    const program = this.readFirst(declared);
    const blocks = program.blocks.map(({ label, statements, end }) => ({
      label,
      statements: statements.map((statement) => ({ ...statement, dumpLine: undefined })),
      end: { ...end, dumpLine: undefined },
    }));
    return { ...program, blocks };
  });

  /** Callees' reference bodies stand for their calls, so that inlining by ARK is no difference. */
  private withCallees = (declared: SourceFunction, alone: Program): Program =>
    withNarrowParameters(inlineCalls(alone, this.bodyOf), declared);

  /** Makes a dump that was read alone fit to verify. */
  link(declared: SourceFunction, alone: Program): Program {
    if (!this.folded.has(declared)) this.reference(declared);
    return foldFloats(lowerObjects(this.withCallees(declared, alone), this.source), this.floats.inOptimisedCode);
  }

  /** The events of the source that compiled code never runs, in a block that nothing leads to, for markers to find. */
  private dormantBlock(declared: SourceFunction, program: Program): Block[] {
    const shared = eventsOf(program).filter((event) => !('location' in event && event.location.sharing));
    const lines = new Set(shared.map(({ line }) => line));
    const statements = this.calls
      .sites(declared)
      .all.filter((site) => !lines.has(site.line))
      .filter(
        (site) => site.kind.includes('-') || (site.kind === 'call' && !hasKnownBody(this.calls.targetOf(site).callee)),
      )
      .map(({ line, name, kind }): MemoryEvent => {
        const origin = { line, label: labelOfCallee(name) };
        if (kind === 'call') return { ...origin, op: 'call', kind: 'both', callee: name, args: [] };
        return { ...origin, op: 'store', order: 'plain', location: cell('dormant', 'i32'), value: constant(0, 32) };
      });
    return statements.length > 0 ? [{ label: 'not compiled', statements, end: { op: 'unreachable' } }] : [];
  }

  /** The first dump, fit to verify. With the last one, read alone, it marks what the two cannot be compared on. */
  reference(declared: SourceFunction, last?: Program): Program {
    const optimised = last && this.withCallees(declared, last);
    const whole = this.withCallees(declared, this.readFirst(declared));
    const lowered = lowerObjects(optimised ? this.doubtingLostCalls(whole, optimised) : whole, this.source, optimised);
    const program = foldFloats(lowered, this.floats.inSource);
    this.folded.add(declared);
    return { ...program, blocks: [...program.blocks, ...this.dormantBlock(declared, program)] };
  }

  /** A recursive or overridden function stays a call here, but ARK may inline it and leave no trace. */
  private doubtingLostCalls(program: Program, optimised: Program): Program {
    const kept = new Set(eventsOf(optimised).flatMap((event) => (event.op === 'call' ? [event.line] : [])));
    const doubt = (statement: Statement): Statement => {
      if (statement.op !== 'call' || kept.has(statement.line)) return statement;
      if (allocatedType(statement) !== undefined || !this.calls.mayHaveBody(statement.callee)) return statement;
      const reason = `ARK may have inlined ${statement.callee}, which is recursive, overridden or of its own library`;
      return { op: 'unknown', line: statement.line, reason };
    };
    return {
      ...program,
      blocks: program.blocks.map((block) => ({ ...block, statements: block.statements.map(doubt) })),
    };
  }
}
