import { type Program } from '../program/index.js';
import type { Marker, Spec } from './spec.js';
/**
 * Sets `marked` and `name` on the events of marked lines. Where some of a line's events already are what the marker
 * says, it means only those. Give `reference` with an optimised program, so that a marker whose own event was deleted
 * does not pass to a neighbour on its line.
 */
export declare function applyMarkers(program: Program, spec: Spec, reference?: Program): Program;
/** The markers that mark no event in any of a test's reference programs. Each is an error in the test. */
export declare function unmappedMarkers(spec: Spec, references: readonly Program[]): Marker[];
/** The constraints on this function. One that merely has the constrained function inlined is not bound by them. */
export declare function constraintsOn(reference: Program, spec: Spec): Spec['constraints'];
