// A bare LSP client for a server process. vscode-jsonrpc's queues would add their own delay to every benchmark figure.
import spawn from 'cross-spawn';
import { EventEmitter, once } from 'node:events';
import { Failure, atExit } from './script.mjs';

const LIFETIME_SECONDS = 120;

function readMessages(stream, onMessage) {
  let pending = Buffer.alloc(0);
  stream.on('data', (chunk) => {
    pending = pending.length > 0 ? Buffer.concat([pending, chunk]) : chunk;
    for (;;) {
      const bodyStart = pending.indexOf('\r\n\r\n') + 4;
      if (bodyStart < 4) return;
      const header = pending.toString('ascii', 0, bodyStart);
      const bodyEnd = bodyStart + Number(/^Content-Length: (\d+)/.exec(header)?.[1]);
      if (Number.isNaN(bodyEnd)) throw new Failure(`The server wrote something that is not LSP: ${header}`);
      if (pending.length < bodyEnd) return;
      const body = pending.toString('utf8', bodyStart, bodyEnd);
      pending = pending.subarray(bodyEnd);
      onMessage(JSON.parse(body));
    }
  });
}

/** Starts a server, calls `use` with a client for it, and shuts it down. Fails if the server dies or hangs. */
export async function withServer([command, ...args], { env, cwd }, use) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, stdio: ['pipe', 'pipe', 'inherit'] });
  const kill = atExit(() => child.kill());
  const closed = once(child, 'close');
  child.stdin.on('error', () => {}); // `closed` tells of a dead server.

  function send(message) {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  const inbox = new EventEmitter();
  readMessages(child.stdout, ({ id, method, params, ...reply }) => {
    if (!method) inbox.emit(`reply ${id}`, reply);
    else if (id === undefined) inbox.emit(method, params);
    else send({ id, result: method === 'workspace/configuration' ? params.items.map(() => ({})) : null });
  });

  let lastId = 0;
  const client = {
    pid: child.pid,
    notify: (method, params) => send({ method, params }),
    /** The parameters of the next notification of this kind. */
    next: async (method) => (await once(inbox, method))[0],
    async request(method, params) {
      send({ id: ++lastId, method, params });
      const { result, error } = await client.next(`reply ${lastId}`);
      if (error) throw new Failure(`${method} failed: ${error.message}`);
      return result;
    },
    async initialize(params) {
      await client.request('initialize', { processId: process.pid, rootUri: null, capabilities: {}, ...params });
      client.notify('initialized', {});
    },
  };

  async function session() {
    const result = await use(client);
    await client.request('shutdown');
    client.notify('exit');
    return result;
  }
  const died = closed.then(([status, signal]) => {
    const reason = child.killed ? `gave no answer within ${LIFETIME_SECONDS} s` : `ended early (${signal ?? status})`;
    throw new Failure(`${[command, ...args].join(' ')} ${reason}.`);
  });
  const timer = setTimeout(kill, LIFETIME_SECONDS * 1000);
  try {
    const result = await Promise.race([session(), died]);
    await closed;
    return result;
  } finally {
    clearTimeout(timer);
    kill();
  }
}
