// A summary of each diagram of a dataset, in the order of its windows and samples.
'use strict';

// The chart library packs category labels as tightly as their text allows.
const SPACER = ' '.repeat(5);

const MEASURES = {
  longest: 'Longest finite bar',
  total: 'Total persistence',
  entropy: 'Persistence entropy',
  count: 'Number of bars',
};

function summaryOf(entry, dimension, measure) {
  return entry.dimensions?.find((its) => its.dimension === dimension)?.[measure] ?? 0;
}

/** Which part of its dataset a diagram is of; empty for the whole. */
function positionOf(entry, settings) {
  const unit = 'tile' in settings ? 'pixels' : settings.order ?? 'rows';
  const span = entry.start === undefined ? '' : ` (${unit} ${entry.start} to ${entry.end})`;
  return [
    'window' in settings && `window ${entry.window}${span}`,
    'tile' in settings && `tile ${entry.window}${span}`,
    'sample' in settings && `sample ${entry.sample}`,
  ].filter(Boolean).join(', ');
}

function drawTimeline(entries, dimensions, settings, onChoose) {
  const measure = byId('measure').value;
  const windowed = entries.some((entry) => entry.window > 0);
  const curves = dimensions.map((dimension) => ({
    type: 'line',
    color: colourOf(dimension),
    lineStyle: {width: 1.5},
    showSymbol: entries.length <= 60,
    data: entries.map((entry) => (entry.dimensions ? summaryOf(entry, dimension, measure) : null)),
  }));
  const failures = {
    type: 'scatter',
    symbol: 'diamond',
    color: FAILURE,
    data: entries.flatMap((entry, i) => (entry.dimensions ? [] : [[i, 0]])),
  };
  const describe = ([{axisValue}]) => {
    const entry = entries[Number(axisValue)];
    const values = dimensions.map((k) => `H${k}: ${formatValue(summaryOf(entry, k, measure))}`);
    return lines(positionOf(entry, settings), ...(entry.dimensions ? values : [entry.status]));
  };
  const label = (i) => String(windowed ? entries[i].start ?? '' : entries[i].sample);
  const chart = draw(byId('timeline'), {
    grid: {left: 56, right: 40, top: 12, bottom: 70},
    xAxis: axis(windowed ? `start of the window (${settings.order ?? 'row'})` : 'sample', 24, {
      type: 'category',
      data: entries.map((entry, i) => i),
      axisLabel: {color: QUIET, formatter: (i) => `${SPACER}${label(i)}${SPACER}`},
    }),
    yAxis: axis('', 0),
    dataZoom: [{type: 'slider', height: 16, bottom: 8, showDetail: false, showDataShadow: false,
      brushSelect: false}],
    tooltip: {trigger: 'axis', formatter: describe},
    series: [...curves, failures, {id: 'cursor', type: 'line'}],
  });
  if (chart.chooseByClick) {
    chart.getZr().off('click', chart.chooseByClick);
  }
  chart.chooseByClick = ({offsetX, offsetY}) => {
    if (chart.containPixel('grid', [offsetX, offsetY])) {
      const index = chart.convertFromPixel({xAxisIndex: 0}, offsetX);
      onChoose(Math.max(0, Math.min(entries.length - 1, index)));
    }
  };
  chart.getZr().on('click', chart.chooseByClick);
}

/** Marks the diagram that is shown, and keeps the timeline's zoom. */
function moveTimelineCursor(index) {
  const lineStyle = {color: '#1f2933', type: 'solid'};
  const markLine = {silent: true, symbol: 'none', label: {show: false}, lineStyle};
  echarts.getInstanceByDom(byId('timeline'))
      .setOption({series: [{id: 'cursor', markLine: {...markLine, data: [{xAxis: index}]}}]});
}
