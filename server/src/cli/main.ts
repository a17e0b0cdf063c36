#!/usr/bin/env node
import { startServer } from '../lsp/server';
import { runProcess } from './run';

// Each is a bundle of its own, so neither pays for the other's start-up.
if (process.argv[2] === 'lsp' && !process.argv.includes('--help')) startServer();
else runProcess();
