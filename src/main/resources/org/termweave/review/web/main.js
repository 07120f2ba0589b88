// Starts the page and ties its parts together.

import {openAdd} from './add.js';
import {get, on, session} from './api.js';
import {watch} from './changes.js';
import {decide} from './decide.js';
import {toast} from './dialog.js';
import {button, byId, count, fill, icon, iconButton} from './dom.js';
import {openExport} from './export.js';
import {buildFilters, showFilters} from './filters.js';
import {openHistory} from './history.js';
import {listenToKeys, openKeys, redoAndShow, undoAndShow} from './keys.js';
import {listIsCurrent, listReady, loadList, pointAtTerm, step} from './list.js';
import {openReader} from './reader.js';
import {termId} from './route.js';
import {loadTerm} from './term.js';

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
  session.overview = data;
  byId('project').textContent = `${data.name} · ${count(data.documents, 'document')}`;
  buildFilters(onSearchKey);
  showFilters();
}

addEventListener('unhandledrejection', ({reason}) => session.online && toast(reason.message, true));
showTheme();
await showProject();

fill(byId('tools'),
  iconButton('undo', 'Undo (U)', undoAndShow),
  iconButton('redo', 'Redo (Y)', redoAndShow),
  iconButton('history', 'History (I)', openHistory),
  iconButton('keys', 'Keys (?)', openKeys),
  iconButton('theme', 'Switch between light and dark', switchTheme),
  button([icon('add'), 'Add term'], () => openAdd()),
  button([icon('export'), 'Export'], openExport, {class: 'primary', id: 'export'}));

on('decide', decide);
on('term', loadTerm);
on('connection', () => session.online && showProject());
on('filters', () => {
  showFilters();
  loadList({follow: true});
});
on('travel', () => {
  showFilters();
  if (listIsCurrent()) pointAtTerm();
  else loadList({follow: !termId()});
  loadTerm();
});

listenToKeys();
watch();
const place = new URLSearchParams(location.hash.slice(1));
await Promise.all([loadList({follow: !termId()}), termId() && loadTerm()]);
if (place.has('document')) openReader(Number(place.get('document')), Number(place.get('at')), termId());
