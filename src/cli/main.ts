#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { runCli } from './index.js';

// Node 20 optimises so eagerly that its compiler takes a third of an audit's time. Later ones lack the flag.
if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=1000000');

process.exitCode = await runCli(process.argv.slice(2));
