// Starts the page and ties its parts together.

import {openAdd} from './add.js';
import {Failure, get, on, session} from './api.js';
import {watch} from './changes.js';
import {current} from './current.js';
import {decide} from './decide.js';
import {toast} from './dialog.js';
import {openDocuments} from './documents.js';
import {button, byId, count, fill, h, icon, iconButton} from './dom.js';
import {openExport} from './export.js';
import {buildFilters, refreshCounts, showFilters} from './filters.js';
import {openHistory} from './history.js';
import {listenToKeys, openKeys, redoAndShow, undoAndShow} from './keys.js';
import {listIsCurrent, listReady, loadList, pointAtTerm, step} from './list.js';
import {followReader} from './reader.js';
import {filter, filters, place, termId} from './route.js';
import {loadTerm} from './term.js';
import {showYield} from './yield.js';

function switchTheme() {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const next = (localStorage.getItem('theme') || system) === 'dark' ? 'light' : 'dark';
  localStorage.setItem('theme', next === system ? '' : next);
  showTheme();
}

function showTheme() {
  document.documentElement.style.colorScheme = localStorage.getItem('theme') ?? '';
}

async function onSearchKey(event) {
  if (event.key === 'Escape') {
    event.preventDefault();
    if (filters().q) filter({q: ''}, {stay: true});
    byId('term').focus({preventScroll: true});
  }
  const move = {ArrowDown: 1, ArrowUp: -1}[event.key];
  if (!move && event.key !== 'Enter') return;
  event.preventDefault();
  await listReady();
  if (move) step(move);
  else byId('term').focus();
}

async function showProject() {
  const {data} = await get('project');
  if (JSON.stringify(data) === JSON.stringify(session.overview)) return;
  const otherDocuments = session.overview && data.documents !== session.overview.documents;
  session.overview = data;
  byId('project').textContent = `${data.name} · ${count(data.documents, 'document')}`;
  buildFilters(onSearchKey);
  showFilters();
  refreshCounts();
  if (otherDocuments) loadList({follow: !termId()});
}

addEventListener('unhandledrejection', (event) => {
  // A request that never reached the project is told by the banner.
  if (event.reason instanceof Failure && event.reason.status === 0) event.preventDefault();
  if (session.online) toast(event.reason.message, true);
});
showTheme();
await showProject();

fill(byId('tools'),
  iconButton('undo', 'Undo (U)', undoAndShow),
  iconButton('redo', 'Redo (Y)', redoAndShow),
  iconButton('history', 'History (I)', openHistory),
  iconButton('keys', 'Keys (?)', openKeys),
  iconButton('theme', 'Switch between light and dark', switchTheme),
  button([icon('add'), h('span', {class: 'wide'}, 'Add term')], () => openAdd(), {'aria-label': 'Add term'}),
  button([icon('export'), 'Export'], openExport, {class: 'primary', id: 'export'}));

on('decide', decide);
on('term', loadTerm);
byId('project').addEventListener('click', openDocuments);
on('stale', () => showProject().then(showFilters));
on('filters', ({stay}) => {
  showFilters();
  loadList({follow: !stay || !termId()});
});
on('travel', () => {
  // A dialog is about the term that it was opened on.
  if (current.page?.term.id !== termId()) document.querySelectorAll('dialog[open]:not(.reader)').forEach((dialog) => dialog.close());
  followReader();
  showFilters();
  if (listIsCurrent()) pointAtTerm(place().cursor);
  else loadList({follow: !termId()});
  loadTerm();
});

listenToKeys();
watch();
showYield();
await Promise.all([loadList({follow: !termId()}), termId() && loadTerm()]);
followReader();
