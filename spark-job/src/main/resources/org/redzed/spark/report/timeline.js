// A summary of each diagram of a dataset, in the order of its windows and samples.
'use strict';

const STEPS_PER_GAP = 3;
const MAX_DOTS = 60;

const MEASURES = {
  longest: 'Longest finite bar',
  total: 'Total persistence',
  entropy: 'Persistence entropy',
  count: 'Number of bars',
};

// The chart library packs labels as tightly as their text allows.
const spaced = (label) => String(label).replace(/^|$/gm, ' '.repeat(4));

function summaryOf(entry, dimension, measure) {
  return entry.dimensions?.find((its) => its.dimension === dimension)?.[measure] ?? 0;
}

/** How datasets were cut. Diagrams that are in no tables have no settings, so their keys tell. */
function cutsOf(settings, entries) {
  const isCut = (name) => (Object.keys(settings).length > 0 ?
    name in settings : entries.some((its) => its[name] > 0));
  return {
    tiles: 'tile' in settings,
    windows: isCut('window'),
    samples: isCut('sample'),
    byValue: 'window-by' in settings,
    order: settings.order,
  };
}

/** Milliseconds since 1970, or NaN. A time without a zone is placed as if it were in UTC. */
function timeOf(text) {
  const [, date, time = 'T00:00'] = /^(\d{4}-\d\d-\d\d)(T[\d:.]+)?Z?$/.exec(text) ?? [];
  return date ? Date.parse(`${date}${time}Z`) : NaN;
}

/** The date, and as much of the time of day as is not zero. */
function formatTime(milliseconds, separator) {
  return new Date(milliseconds).toISOString()
      .replace(/(T00:00:00|:00)?\.000Z$|Z$/, '').replace('T', separator);
}

function spanOf({start, end}, order) {
  if (Number.isNaN(timeOf(start))) {
    return `${order ?? 'rows'} ${start} to ${end}`;
  }
  const [from, to] = [start, end].map((text) => text.replace(/(?<=:\d\d):00Z$|Z$/, '').replace('T', ' '));
  return `${from} to ${to}${start.endsWith('Z') ? ' UTC' : ''}`;
}

/** Which part of its dataset a diagram is of; empty for the whole. */
function positionOf(entry, cuts) {
  if (entry.start === undefined) {
    return '';
  }
  return [
    cuts.windows && `window ${entry.window} (${spanOf(entry, cuts.order)})`,
    cuts.tiles && `tile ${entry.window} (from pixel ${entry.start})`,
    cuts.samples && `sample ${entry.sample}`,
  ].filter(Boolean).join(', ');
}

/** An axis on which windows lie at their starts, or null if those are no rising times or values. */
function measuredAxis(entries, cuts) {
  const starts = entries.map((entry) => entry.start).filter((start) => start !== undefined);
  const dated = !Number.isNaN(timeOf(starts[0]));
  const placeOf = dated ? timeOf : Number;
  const rises = starts.every((start, i) => i === 0 || placeOf(start) > placeOf(starts[i - 1]));
  if (starts.length < 2 || !rises || !(dated || cuts.byValue)) {
    return null;
  }
  // A failure that belongs to no window is shown at the first.
  const places = entries.map((entry) => placeOf(entry.start ?? starts[0]));
  const about = [cuts.order, starts[0].endsWith('Z') && 'UTC'].filter(Boolean).join(', ');
  const name = `start of the window${about && ` (${about})`}`;
  const ends = {min: least(places), max: most(places)};
  const xAxis = axis(name, 34, dated ? {...ends, type: 'time', splitNumber: 4} : ends);
  if (dated) {
    xAxis.axisLabel.formatter = (time) => spaced(formatTime(time, '\n'));
    xAxis.axisLabel.lineHeight = 15;
  }
  return {places, xAxis};
}

/** An axis with an equal step for each diagram. */
function countingAxis(entries, cuts) {
  const windowName = `start of the window (${cuts.order ?? 'row'})`;
  const [name, key] =
      cuts.tiles ? ['tile', 'window'] : cuts.windows ? [windowName, 'start'] : ['sample', 'sample'];
  const label = (value) => (Number.isNaN(timeOf(value)) ? value : formatTime(timeOf(value), '\n'));
  const places = entries.map((entry, i) => i);
  const formatter = (i) => spaced(label(entries[i][key] ?? ''));
  const axisLabel = {color: QUIET, formatter};
  return {places, xAxis: axis(name, 34, {type: 'category', data: places, axisLabel})};
}

/** A line's points. It breaks where windows are missing, and a point that stands alone gets a dot. */
function curveOf(places, values) {
  const steps = places.slice(1).map((place, i) => place - places[i]);
  const usual = steps.filter((step) => step > 0).sort((a, b) => a - b);
  const isGap = (i) => steps[i] > STEPS_PER_GAP * usual[(usual.length - 1) >> 1];
  const isJoined = (i) => !isGap(i) && [values[i], values[i + 1]].every(Number.isFinite);
  return places.flatMap((place, i) => {
    const dotted = places.length <= MAX_DOTS || !(isJoined(i - 1) || isJoined(i));
    const point = {value: [place, values[i]], symbol: dotted ? 'emptyCircle' : 'none'};
    return isGap(i) ? [point, {value: [place, null]}] : [point];
  });
}

function drawTimeline(entries, dimensions, cuts, onChoose) {
  const measure = byId('measure').value;
  const {places, xAxis} = measuredAxis(entries, cuts) ?? countingAxis(entries, cuts);
  const nearest = (x) => places.reduce(
      (best, place, i) => (Math.abs(place - x) <= Math.abs(places[best] - x) ? i : best), 0);
  const curves = dimensions.map((k) => ({
    type: 'line',
    color: colourOf(k),
    lineStyle: {width: 1.5},
    data: curveOf(places, entries.map((its) => (its.dimensions ? summaryOf(its, k, measure) : null))),
  }));
  const failures = {
    type: 'scatter',
    symbol: 'diamond',
    color: FAILURE,
    data: entries.flatMap((entry, i) => (entry.dimensions ? [] : [[places[i], 0]])),
  };
  const describe = ([{axisValue}]) => {
    const entry = entries[nearest(Number(axisValue))];
    const values = dimensions.map((k) => `H${k}: ${formatValue(summaryOf(entry, k, measure))}`);
    return lines(positionOf(entry, cuts), ...(entry.dimensions ? values : [entry.status]));
  };
  const chart = draw(byId('timeline'), {
    useUTC: true,
    grid: {left: 56, right: 40, top: 12, bottom: 80},
    xAxis,
    yAxis: axis('', 0),
    dataZoom: [{type: 'slider', height: 16, bottom: 8, showDetail: false, showDataShadow: false,
      brushSelect: false}],
    tooltip: {trigger: 'axis', formatter: describe},
    series: [...curves, failures, {id: 'cursor', type: 'line'}],
  });
  if (chart.chooseByClick) {
    chart.getZr().off('click', chart.chooseByClick);
  }
  chart.places = places;
  chart.chooseByClick = ({offsetX, offsetY}) => {
    if (chart.containPixel('grid', [offsetX, offsetY])) {
      onChoose(nearest(chart.convertFromPixel({xAxisIndex: 0}, offsetX)));
    }
  };
  chart.getZr().on('click', chart.chooseByClick);
}

/** Marks the diagram that is shown, and keeps the timeline's zoom. */
function moveTimelineCursor(index) {
  const chart = echarts.getInstanceByDom(byId('timeline'));
  const lineStyle = {color: '#1f2933', type: 'solid'};
  const markLine = {silent: true, symbol: 'none', precision: -1, label: {show: false}, lineStyle};
  const data = [{xAxis: chart.places[index]}];
  chart.setOption({series: [{id: 'cursor', markLine: {...markLine, data}}]});
}
