// The plots of one diagram. A bar is [birth, death]; an open bar has a word for its death.
'use strict';

const MARGINS = {left: 56, right: 20, top: 12, bottom: 44};
const isOpen = (bar) => typeof bar[1] === 'string';

function describeBar(dimension, bar, copies = 1) {
  const open = bar[1] === 'censored' ? 'still open at the threshold' : 'open: it never dies';
  return lines(
      `H${dimension}${copies > 1 ? `, ${copies} equal bars` : ''}`,
      `birth ${formatValue(bar[0])}`,
      isOpen(bar) ? open : `death ${formatValue(bar[1])}`,
      !isOpen(bar) && `lifetime ${formatValue(bar[1] - bar[0], 5)}`);
}

/** The values that the three plots span. Open bars end at `infinity`, past every finite value. */
function rangeOf(dimensions) {
  const values = dimensions.flatMap((its) => [...its.bars.flat(), ...(its.betti ?? []).map(([t]) => t)])
      .filter((value) => typeof value === 'number');
  const low = values.length ? least(values) : 0;
  const span = (values.length && most(values) - low) || Math.abs(low) || 1;
  return {min: low - 0.04 * span, infinity: low + 1.1 * span, max: low + 1.16 * span};
}

function drawDiagram(dimensions, range) {
  const {min, max, infinity} = range;
  const guides = {
    type: 'line',
    markLine: {
      silent: true,
      symbol: 'none',
      precision: -1,
      lineStyle: {color: '#9aa5b1'},
      data: [
        [{coord: [min, min], lineStyle: {type: 'solid'}}, {coord: [max, max]}],
        {yAxis: infinity, label: {formatter: '∞', position: 'start', fontSize: 16, color: QUIET}},
      ],
    },
  };
  const deathAxis = axis(`death (${range.name})`, 42, {min, max});
  const crowdsInfinity = (value) => value > infinity - 0.05 * (max - min);
  deathAxis.axisLabel.formatter = (value) => (crowdsInfinity(value) ? '' : formatValue(value));
  draw(byId('diagram'), {
    grid: MARGINS,
    xAxis: axis(`birth (${range.name})`, 26, {min, max}),
    yAxis: deathAxis,
    tooltip: {formatter: ({data}) => describeBar(data.dimension, data.bar, data.copies)},
    series: [...dimensions.map((its) => diagramSeries(its, infinity)), guides],
  });
}

function diagramSeries({dimension, bars}, infinity) {
  const points = new Map();
  for (const bar of bars) {
    const key = String(bar);
    const value = [bar[0], isOpen(bar) ? infinity : bar[1]];
    const mark = isOpen(bar) ? {symbol: 'triangle', symbolSize: 12} : {};
    points.set(key, {value, dimension, bar, copies: (points.get(key)?.copies ?? 0) + 1, ...mark});
  }
  return {
    type: 'scatter',
    name: `H${dimension}`,
    symbolSize: 7,
    itemStyle: {color: colourOf(dimension), opacity: 0.75},
    data: [...points.values()],
  };
}

/** Each dimension has a band, sized so that a few loops still show beside many components. */
function drawBarcode(dimensions, range) {
  const gap = 0.04 * sum(dimensions.map((its) => Math.sqrt(its.bars.length)));
  let top = 0;
  const series = dimensions.map((its) => {
    const height = Math.sqrt(its.bars.length);
    const band = barcodeBand(its, top, height / its.bars.length, range.infinity);
    top += height + gap;
    return band;
  });
  draw(byId('barcode'), {
    grid: {...MARGINS, left: 32},
    xAxis: axis(range.name, 26, {min: range.min, max: range.max}),
    yAxis: {type: 'value', show: false, inverse: true, min: 0, max: top || 1},
    tooltip: {formatter: ({data}) => describeBar(data.dimension, data.bar)},
    series,
  });
}

function barcodeBand({dimension, bars}, top, rowHeight, infinity) {
  const end = (bar) => (isOpen(bar) ? infinity : bar[1]);
  const sorted = [...bars].sort((a, b) => a[0] - b[0] || end(b) - end(a));
  const style = {fill: colourOf(dimension)};
  const renderItem = ({dataIndex, coordSys}, api) => {
    const [left, y] = api.coord([api.value(0), api.value(2)]);
    const right = api.coord([api.value(1), 0])[0];
    // The long bars are the ones that matter, so they stay visible in a crowded band.
    const thinnest = right - left > coordSys.width / 5 ? 3 : 1;
    const height = Math.min(8, Math.max(thinnest, 0.75 * api.size([0, rowHeight])[1]));
    const shape = {x: left, y: y - height / 2, width: Math.max(1, right - left), height};
    const children = [{type: 'rect', shape, style}];
    if (isOpen(sorted[dataIndex])) {
      const points = [[right, y - 6], [right + 10, y], [right, y + 6]];
      children.push({type: 'polygon', shape: {points}, style});
    }
    if (dataIndex === Math.floor((sorted.length - 1) / 2)) {
      const label = {text: `H${dimension}`, x: coordSys.x - 6, y, align: 'right', fontWeight: 600};
      children.push({type: 'text', silent: true, style: {...style, ...label, verticalAlign: 'middle'}});
    }
    return {type: 'group', children};
  };
  return {
    type: 'custom',
    renderItem,
    encode: {x: [0, 1], y: 2},
    progressive: 0,
    data: sorted.map((bar, row) => (
      {value: [bar[0], end(bar), top + (row + 0.5) * rowHeight], dimension, bar})),
  };
}

/** The corners [value, count] of a Betti curve. */
function bettiSteps(bars) {
  const events = bars.flatMap((bar) => (isOpen(bar) ? [[bar[0], 1]] : [[bar[0], 1], [bar[1], -1]]));
  const counts = new Map();
  let count = 0;
  for (const [value, change] of events.sort((a, b) => a[0] - b[0])) {
    count += change;
    counts.set(value, count);
  }
  return [...counts];
}

/** Counts are drawn by their square roots: on a linear scale, H0 would flatten the rest. */
function drawBettiCurves(dimensions, range) {
  const curves = dimensions.map((its) => [[range.min, 0], ...(its.betti ?? bettiSteps(its.bars))]);
  const countAt = (curve, value) => curve.filter(([t]) => t <= value).pop()?.[1] ?? 0;
  const countAxis = axis('bars alive (square-root scale)', 42, {minInterval: 1});
  countAxis.axisLabel.formatter = (root) => formatCount(root * root);
  const describe = ([{axisValue}]) => lines(
      `at ${formatValue(axisValue)}`,
      ...dimensions.map((its, i) => `H${its.dimension}: ${countAt(curves[i], axisValue)}`));
  draw(byId('betti'), {
    grid: MARGINS,
    xAxis: axis(range.name, 26, {min: range.min, max: range.max}),
    yAxis: countAxis,
    tooltip: {trigger: 'axis', formatter: describe},
    series: curves.map((curve, i) => ({
      type: 'line',
      step: 'end',
      symbol: 'none',
      color: colourOf(dimensions[i].dimension),
      data: [...curve, [range.max, curve[curve.length - 1][1]]].map(([t, n]) => [t, Math.sqrt(n)]),
    })),
  });
}

/** Points are [x, y, vertex]. Both axes have one scale, so that shapes are true. */
function drawLoops({points, cycles, projected}, periodic) {
  const container = byId('loops');
  const side = Math.min(container.clientHeight, container.clientWidth - 150) - 56;
  const ends = [0, 1].map((i) => points.map((point) => point[i])).map((v) => [least(v), most(v)]);
  const half = 0.54 * most(ends.map(([low, high]) => high - low)) || 1;
  const around = ([low, high]) => ({min: (low + high) / 2 - half, max: (low + high) / 2 + half});
  const placeOf = new Map(points.map(([x, y, vertex]) => [vertex, [x, y]]));
  const lifetime = (bar) => (isOpen(bar) ? 'open' : `lives ${formatValue(bar[1] - bar[0], 3)}`);
  const longest = most(cycles.filter(({bar}) => !isOpen(bar)).map(({bar}) => bar[1] - bar[0]));
  const isProminent = (bar) => isOpen(bar) || bar[1] - bar[0] >= longest / 4;
  const loops = cycles.map(({bar, edges}, i) => ({
    type: 'lines',
    name: `${i + 1}: ${lifetime(bar)}`,
    coordinateSystem: 'cartesian2d',
    color: colourOf(i + 1),
    lineStyle: {width: 2.5, opacity: 0.9},
    data: edges.map((edge) => ({coords: edge.map((vertex) => placeOf.get(vertex)), bar})),
  }));
  byId('loops-caption').textContent =
      `The longest-lived loops${projected ? ', on the first two principal components' : ''}` +
      (periodic ? '. An edge that spans the cell goes round through its wall.' : '');
  draw(container, {
    grid: {left: MARGINS.left, top: MARGINS.top, width: side, height: side},
    legend: {
      orient: 'vertical',
      left: MARGINS.left + side + 12,
      top: MARGINS.top,
      data: loops.map((loop) => loop.name),
      selected: Object.fromEntries(loops.map((loop, i) => [loop.name, isProminent(cycles[i].bar)])),
    },
    xAxis: axis('', 0, around(ends[0])),
    yAxis: axis('', 0, around(ends[1])),
    tooltip: {formatter: ({data}) => (data.bar ? describeBar(1, data.bar) : lines(`point ${data[2]}`))},
    series: [{type: 'scatter', symbolSize: 5, color: QUIET, data: points}, ...loops],
  });
}
