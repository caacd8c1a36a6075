// The list of datasets, and what is shown of the chosen one.
'use strict';

const run = JSON.parse(byId('run').textContent);
const datasets = groupIntoDatasets(JSON.parse(byId('entries').textContent));
const allDimensions = run.dimensions.map((its) => its.dimension);
const cuts = cutsOf(run.settings, datasets.flatMap((dataset) => dataset.entries));
const shown = {dataset: null, index: 0, hiddenDimensions: new Set()};

function groupIntoDatasets(entries) {
  const groups = new Map();
  for (const entry of entries.sort((a, b) => a.window - b.window || a.sample - b.sample)) {
    (groups.get(entry.id) ?? groups.set(entry.id, []).get(entry.id)).push(entry);
  }
  const collator = new Intl.Collator('en', {numeric: true});
  return [...groups].sort((a, b) => collator.compare(a[0], b[0])).map(([id, its]) => {
    const words = its.flatMap((entry) => [entry.status, entry.message, ...labelsOf(entry)]);
    return {
      id,
      entries: its,
      failures: its.filter((entry) => !entry.dimensions),
      searchText: [id, ...new Set(words)].join('\n').toLowerCase(),
    };
  });
}

/** Those that say more than the id does. */
function labelsOf(entry) {
  return Object.entries(entry.labels ?? {})
      .filter(([, value]) => value !== entry.id)
      .map(([name, value]) => `${name} ${value}`);
}

function longestBar(dataset, dimension) {
  return most(dataset.entries.map((entry) => summaryOf(entry, dimension, 'longest')));
}

/** Lets a long id wrap between its words. */
function breakable(id) {
  return id.split(/(?<=[_/])/).flatMap((word) => [word, element('wbr', {})]);
}

function listItem(dataset, dimension) {
  const {id, entries, failures} = dataset;
  const button = element('button', {type: 'button', onclick: () => showDataset(dataset)},
      element('span', {}, ...breakable(id)));
  if (failures.length < entries.length) {
    const longest = longestBar(dataset, dimension);
    const count = plural(entries.length, 'diagram') + (run.notes.length > 0 ? ' drawn' : '');
    const parts = [
      entries.length > 1 ? count : plural(entries[0].points, run.legend.unit),
      ...(entries.length > 1 ? [] : labelsOf(entries[0])),
      longest > 0 && `longest H${dimension} ${formatValue(longest, 3)}`,
    ];
    button.append(element('span', {className: 'quiet'}, parts.filter(Boolean).join(' · ')));
  }
  if (failures.length > 0) {
    const count = entries.length > 1 ? `${formatCount(failures.length)} failed, first as ` : '';
    const reason = `${count}${failures[0].status}: ${failures[0].message}`;
    button.append(element('span', {className: 'failed'}, ...keepingOptionsWhole(reason)));
  }
  dataset.button = button;
  return element('li', {}, button);
}

/** Lists the datasets that match the search, and returns them. */
function showList() {
  const words = byId('search').value.toLowerCase().split(/\s+/);
  const matches = datasets.filter((its) => words.every((word) => its.searchText.includes(word)));
  const byLength = byId('order').value !== '';
  const dimension = byLength ? Number(byId('order').value) : Math.min(1, most(allDimensions));
  const rank = (its) => (byLength ? -longestBar(its, dimension) : -Math.sign(its.failures.length));
  const ranks = new Map(matches.map((its) => [its, rank(its)]));
  matches.sort((a, b) => ranks.get(a) - ranks.get(b));
  byId('datasets').replaceChildren(...matches.map((its) => listItem(its, dimension)));
  byId('matches').textContent =
      `${formatCount(matches.length)} of ${plural(datasets.length, 'dataset')} on this page`;
  shown.dataset?.button.setAttribute('aria-current', 'true');
  return matches;
}

function showDataset(dataset) {
  shown.dataset?.button.removeAttribute('aria-current');
  dataset.button.setAttribute('aria-current', 'true');
  Object.assign(shown, {dataset, index: 0});
  byId('dataset').textContent = dataset.id;
  redraw();
}

function redraw() {
  const {entries} = shown.dataset;
  byId('timeline-panel').hidden = entries.length === 1;
  if (entries.length > 1) {
    const dimensions = allDimensions.filter((dimension) => !shown.hiddenDimensions.has(dimension));
    drawTimeline(entries, dimensions, cuts, showDiagram);
  }
  showDiagram(shown.index);
}

function showDiagram(index) {
  const {entries} = shown.dataset;
  const entry = entries[index];
  shown.index = index;
  if (entries.length > 1) {
    moveTimelineCursor(index);
    byId('previous').disabled = index === 0;
    byId('next').disabled = index === entries.length - 1;
  }
  const failed = !entry.dimensions;
  byId('facts').textContent = factsOf(entry).filter(Boolean).join(' · ');
  const message = failed ? `${entry.status}: ${entry.message}` : entry.message ?? '';
  byId('message').replaceChildren(...keepingOptionsWhole(message));
  byId('message').hidden = message === '';
  byId('message').classList.toggle('failed', failed);
  byId('plots').hidden = byId('key').hidden = failed;
  byId('loops-panel').hidden = !entry.loops;
  byId('image-panel').hidden = !entry.image;
  byId('plots').classList.toggle('with-picture', Boolean(entry.image?.png));
  if (!failed) {
    const dimensions = entry.dimensions.filter((its) => !shown.hiddenDimensions.has(its.dimension));
    const range = {...rangeOf(dimensions), name: run.legend.values};
    [drawDiagram, drawBarcode, drawBettiCurves].forEach((plot) => plot(dimensions, range));
    byId('key').textContent = keyOf(dimensions);
  }
  if (entry.loops) {
    drawLoops(entry.loops, 'periodic' in run.settings);
  }
  if (entry.image) {
    drawImage(entry.image, shown.hiddenDimensions);
  }
}

function factsOf(entry) {
  const counts = allDimensions.map((k) => `${formatCount(summaryOf(entry, k, 'count'))} in H${k}`);
  return [
    positionOf(entry, cuts),
    entry.points > 0 && plural(entry.points, run.legend.unit),
    entry.coverRadius !== undefined && `cover radius ${formatValue(entry.coverRadius, 4)}`,
    ...labelsOf(entry),
    entry.dimensions && `bars: ${counts.join(', ') || 'none'}`,
  ];
}

function keyOf(dimensions) {
  const limits = dimensions.filter((its) => its.bars.length < its.count).map((its) => (
    ` Only the ${formatCount(its.bars.length)} longest H${its.dimension} bars are drawn; their` +
    ` Betti curve counts all ${formatCount(its.count)}, at ${its.betti.length} values.`));
  return `${run.legend.about} Triangles and arrows mark open bars.${limits.join('')}`.trim();
}

function dimensionSwitch(dimension) {
  const onchange = ({target}) => {
    shown.hiddenDimensions[target.checked ? 'delete' : 'add'](dimension);
    redraw();
  };
  const label = element('label', {},
      element('input', {type: 'checkbox', checked: true, onchange}), ` H${dimension}`);
  label.style.color = label.firstChild.style.accentColor = colourOf(dimension);
  return label;
}

function start() {
  showOverview(run);
  drawHistograms(run);
  byId('browser').hidden = datasets.length === 0;
  if (datasets.length === 0) {
    return;
  }
  byId('browser').classList.toggle('single', datasets.length === 1);
  byId('dimensions').append(...allDimensions.map(dimensionSwitch));
  byId('measure').append(...Object.entries(MEASURES).map(([key, name]) => new Option(name, key)));
  byId('order').append(
      new Option('Failed first, then by id', ''),
      ...allDimensions.map((k) => new Option(`By longest H${k} bar`, k)));
  byId('search').oninput = byId('order').onchange = showList;
  byId('measure').onchange = redraw;
  byId('previous').onclick = () => showDiagram(shown.index - 1);
  byId('next').onclick = () => showDiagram(shown.index + 1);
  window.onresize = () => {
    redraw();
    drawHistograms(run);
  };
  const listed = showList();
  showDataset(listed.find((its) => its.failures.length < its.entries.length) ?? listed[0]);
}

start();
