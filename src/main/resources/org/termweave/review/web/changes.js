// Sends changes one at a time, in order. Nothing is shown as saved until the server has said so.

import {emit, Failure, get, on, post, session} from './api.js';
import {ask, toast} from './dialog.js';
import {byId, count, fill, h, icon} from './dom.js';

const HEARTBEAT = 2000;
const PATIENCE = 10000;

const redoable = [];
let queue = Promise.resolve();
let waiting = 0;
let revision = 0;
let failed = false;

function showState() {
  const state = !session.online || failed ? 'failed' : waiting ? 'saving' : 'saved';
  byId('saved').className = state;
  fill(byId('saved'), state === 'saved' && icon('accepted'),
    {failed: session.online ? 'The last change was not saved' : 'Not saving', saving: 'Saving…', saved: 'All saved'}[state]);
}

function enqueue(job) {
  waiting++;
  showState();
  queue = queue.then(job).then((result) => {
    failed = false;
    return result;
  }, (error) => {
    failed = true;
    toast(`Not saved. ${error.message}`, true);
    return null;
  }).finally(() => {
    waiting--;
    showState();
  });
  return queue;
}

async function overrule(action, conflict) {
  const {revision: now, data} = await get(action.type === 'describe' ? `terms/${action.term}` : 'revision');
  const theirs = data.decision?.[action.field];
  const mine = await ask({
    title: 'Changed in another tab',
    text: [h('p', {}, conflict.message), theirs && h('blockquote', {}, theirs)],
    yes: 'Apply mine anyway',
    no: 'Keep that',
    careful: true,
  });
  return mine ? now : null;
}

async function send(action, seen) {
  let answer;
  try {
    answer = await post(action, seen);
  } catch (error) {
    if (!(error instanceof Failure) || error.status !== 409) throw error;
    const now = await overrule(action, error);
    if (now !== null) return send(action, now);
    emit('yielded', action);
    emit('stale');
    return null;
  }
  const others = answer.revision > revision + Math.min(1, answer.data.count);
  revision = answer.revision;
  toast(answer.data.count ? answer.data.summary : 'Nothing to change.');
  emit('saved', answer);
  if (others) emit('stale');
  return answer.data;
}

/**
 * Saves an action that was taken on a view of the revision `seen`.
 * Resolves to what was saved, or to null if nothing was.
 */
export const save = (action, seen) => enqueue(() => {
  redoable.length = 0;
  return send(action, seen);
});

const sendReplay = (change, undo) => send({type: 'replay', change, undo}, revision);

export const replay = (change, undo) => enqueue(() => sendReplay(change, undo));

export const undo = () => enqueue(async () => {
  const {data: [change]} = await get('undoable', {tab: session.tab, opened: session.opened});
  if (!change) return toast('There is nothing to undo.');
  const saved = await sendReplay(change.id, true);
  redoable.push(change.id);
  return saved;
});

export const redo = () => enqueue(() =>
  redoable.length ? sendReplay(redoable.pop(), false) : toast('There is nothing to redo.'));

/** Accepts or rejects the undecided terms of a query, after asking. */
export async function decideAll(query, status, which) {
  const {revision: seen, data} = await get('counts', query);
  const verb = status === 'accepted' ? 'Accept' : 'Reject';
  const terms = count(data.counts.undecided, 'undecided term');
  if (!data.counts.undecided) return toast(`No term ${which} is undecided.`);
  const text = h('p', {}, `${verb} ${terms} ${which}? Earlier decisions stay, and one undo takes it all back.`);
  if (await ask({title: `${verb} in bulk`, text, yes: `${verb} ${terms}`})) {
    await save({type: 'decideAll', query: {...query, status: 'undecided'}, status}, seen);
  }
}

/** Keeps asking the server whether it is there, and whether another tab has changed anything. */
export function watch() {
  revision = session.opened;
  on('connection', showState);
  showState();
  addEventListener('beforeunload', (event) => waiting && event.preventDefault());
  const beat = async () => {
    const answer = await get('revision', {}, {signal: AbortSignal.timeout(PATIENCE)}).catch(() => null);
    if (answer && !waiting && answer.revision > revision) {
      revision = answer.revision;
      emit('stale');
    }
    setTimeout(beat, HEARTBEAT);
  };
  beat();
}
