// The parts of the page that cover the whole run.
'use strict';

function fillTable(table, headings, rows) {
  const row = (tag, cells) => element('tr', {}, ...cells.map((cell) => element(tag, {}, cell)));
  table.replaceChildren(row('th', headings), ...rows.map((cells) => row('td', cells)));
}

function describeCounts(counts) {
  return Object.entries(counts)
      .filter(([, count]) => count > 0)
      .sort((a, b) => b[1] - a[1])
      .map(([status, count]) => `${formatCount(count)} ${status}`)
      .join(', ');
}

function showOverview(run) {
  const total = sum(Object.values(run.counts));
  document.title = `${run.title} – RedZeD`;
  byId('title').textContent = run.title;
  byId('counts').textContent = total === 0 ? 'No diagrams' :
      `${plural(run.datasetCount, 'dataset')}, ${plural(total, 'diagram')}: ` +
      describeCounts(run.counts);
  byId('notes').append(...run.notes.map(
      (note) => element('p', {className: 'note'}, ...keepingOptionsWhole(note))));
  fillTable(
      byId('totals'),
      ['Dimension', 'Bars', 'Open bars', 'Longest finite bar'],
      run.dimensions.map((its) => (
        [`H${its.dimension}`, formatCount(its.bars), formatCount(its.open), formatValue(its.longest)])));
  byId('settings').append(...Object.entries(run.settings).flatMap(
      ([name, value]) => [element('dt', {}, name), element('dd', {}, value)]));
  byId('runs-panel').hidden = run.runs.length === 0;
  fillTable(
      byId('runs'),
      ['Run', 'Started', 'Finished', 'Diagrams', 'Version'],
      run.runs.map((its) => (
        [its.id, its.started, its.finished ?? 'unfinished', describeCounts(its.counts), its.version])));
}

function drawHistograms(run) {
  const drawn = run.counts.ok > 1 ? run.dimensions.filter((its) => its.longest > 0) : [];
  const charts = byId('histograms').getElementsByClassName('chart');
  for (const {dimension} of drawn.slice(charts.length)) {
    byId('histograms').append(element('figure', {},
        element('figcaption', {}, `Diagrams by their longest finite H${dimension} bar`),
        element('div', {className: 'chart'})));
  }
  drawn.forEach((its, i) => drawHistogram(charts[i], its, run.legend.values));
}

function drawHistogram(container, {dimension, bins, binWidth}, values) {
  const describe = ({dataIndex: bin}) => lines(
      plural(bins[bin], 'diagram'),
      `from ${formatValue(bin * binWidth, 3)} to ${formatValue((bin + 1) * binWidth, 3)}`);
  const used = bins.slice(0, 1 + bins.map((count) => count > 0).lastIndexOf(true));
  draw(container, {
    grid: {...MARGINS, left: 64},
    xAxis: axis(`lifetime (${values.replace('negated ', '')})`, 26, {min: 0, max: used.length * binWidth}),
    yAxis: axis('', 0, {minInterval: 1}),
    tooltip: {trigger: 'axis', formatter: ([first]) => describe(first)},
    series: [{
      type: 'bar',
      barWidth: '90%',
      barMinHeight: 2,
      color: colourOf(dimension),
      data: used.map((count, bin) => [(bin + 0.5) * binWidth, count || null]),
    }],
  });
}
