// Draws a term's neighbourhood: its head and expansion on the left, the terms built on it on the right.

import {h, number, svg} from './dom.js';
import {STATUSES} from './labels.js';
import {filter, termUrl} from './route.js';

const WIDTH = 720;
const ROW = 29;
const NODE = 24;
const PADDING = 11;
const MOST = 7;
const ruler = document.createElement('canvas').getContext('2d');

/** Shortens a text to fit, and returns it with the width of its node. */
function fit(text, room, weight = 400) {
  ruler.font = `${weight} 13px ${getComputedStyle(document.body).fontFamily}`;
  const width = (each) => ruler.measureText(each).width + 2 * PADDING;
  let shown = text;
  for (let n = text.length - 1; width(shown) > room; n--) shown = `${text.slice(0, n).trimEnd()}…`;
  return {shown, width: width(shown)};
}

const box = ({shown, width}, x, y) => [
  svg('rect', {x, y: y - NODE / 2, width, height: NODE, rx: NODE / 2}),
  svg('text', {x: x + width / 2, y}, shown),
];

function node({term, role, more, owner}, size, x, y) {
  if (more) {
    const onclick = (event) => {
      event.preventDefault();
      filter({[role]: owner}, {fresh: true});
    };
    return svg('a', {class: 'node more', href: `/?${role}=${owner}`, onclick}, box(size, x, y));
  }
  return svg('a', {class: `node ${term.status}`, href: termUrl(term.id), 'data-term': term.id},
    svg('title', {}, `${term.label} (${STATUSES[term.status].toLowerCase()})`), box(size, x, y));
}

function edge(role, x1, y1, x2, y2) {
  const middle = (x1 + x2) / 2;
  return svg('path', {class: `edge ${role}`, d: `M${x1} ${y1}C${middle} ${y1} ${middle} ${y2} ${x2} ${y2}`});
}

/** The first terms of a series in the room given, with a node for the rest. */
function branch(role, series, room, owner) {
  const shown = series.total > room ? room - 1 : series.total;
  const nodes = series.terms.slice(0, shown).map((term) => ({term, role}));
  return shown < series.total ? [...nodes, {role, owner, more: `${number(series.total - shown)} more`}] : nodes;
}

export function graphCard({term, head, expansion, asHead, asExpansion}) {
  const parents = [{term: head, role: 'head'}, {term: expansion, role: 'expansion'}].filter((each) => each.term);
  const headRoom = Math.max(4, MOST - asExpansion.total);
  const children = [
    ...branch('head', asHead, headRoom, term.id),
    ...branch('expansion', asExpansion, MOST - Math.min(headRoom, asHead.total), term.id),
  ];
  if (!parents.length && !children.length) return null;

  const height = Math.max(parents.length * 1.5, children.length, 2) * ROW;
  const place = (list, i, gap) => height / 2 + (i - (list.length - 1) / 2) * gap;
  const centre = fit(term.label, children.length && parents.length ? 200 : 300, 600);
  const sizes = (list, room) => list.map((each) => fit(each.more ?? each.term.label, room));
  const left = sizes(parents, children.length ? 150 : 280);
  const right = sizes(children, parents.length ? 250 : 320);
  const widest = (list) => Math.max(0, ...list.map((size) => size.width));
  const links = Math.sign(parents.length) + Math.sign(children.length);
  const spare = WIDTH - 4 - widest(left) - centre.width - widest(right);
  const gap = Math.min(110, spare / links);
  const leftEnd = 2 + (spare - gap * links) / 2 + widest(left);
  const x = leftEnd + (parents.length ? gap : 0);
  const rightStart = x + centre.width + gap;

  return h('section', {class: 'card'},
    h('header', {}, h('h2', {}, 'Neighbourhood'),
      h('span', {class: 'legend head'}, 'head'), h('span', {class: 'legend expansion'}, 'expansion')),
    svg('svg', {class: 'network', viewBox: `0 0 ${WIDTH} ${height}`, role: 'group', 'aria-label': 'Linked terms'},
      parents.map((each, i) => {
        const y = place(parents, i, 1.5 * ROW);
        return [edge(each.role, leftEnd, y, x, height / 2), node(each, left[i], leftEnd - left[i].width, y)];
      }),
      children.map((each, i) => {
        const y = place(children, i, ROW);
        return [edge(each.role, x + centre.width, height / 2, rightStart, y), node(each, right[i], rightStart, y)];
      }),
      svg('g', {class: 'node centre'}, box(centre, x, height / 2))));
}
