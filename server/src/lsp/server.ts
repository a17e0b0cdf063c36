import { createConnection } from 'vscode-languageserver/node';
import { disk } from '../workspace/disk';
import { serve } from './serve';

export function startServer(): void {
  serve(createConnection(process.stdin, process.stdout), disk, process.env);
}
