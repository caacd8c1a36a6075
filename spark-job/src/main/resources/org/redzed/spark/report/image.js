// An image with the pixels at which its longest bars are born and die. A place lists its axes.
'use strict';

function imageCaption({shape, marks}) {
  const seen = ['The signal', 'The image', 'The mean of the slices'][shape.length - 1];
  return marks.length === 0 ? `${seen}. Pass --simplices or --cycles to mark its longest bars.` :
    `${seen}: ● births and ◆ deaths of the longest bars`;
}

/** One series of marks for each dimension, and one of loops. `toPoint` places a pixel or corner. */
function markSeries(marks, toPoint) {
  const dimensions = [...new Set(marks.map((mark) => mark.dimension))];
  const ends = (mark) => [['birth', 'circle'], ['death', 'diamond']].filter(([end]) => mark[end])
      .map(([end, symbol]) => ({value: toPoint(mark[end], mark[`${end}Height`]), symbol, mark, end}));
  // An edge that wraps round a periodic axis would cross the whole image.
  const isShort = ([from, to]) => from.length > 1 && from.every((x, i) => Math.abs(x - to[i]) <= 1);
  const edges = (mark) => (mark.edges ?? []).filter(isShort)
      .map((edge) => ({coords: edge.map((corner) => toPoint(corner)), mark}));
  return [
    ...dimensions.map((dimension) => ({
      type: 'scatter',
      name: `H${dimension}`,
      z: 4,
      symbolSize: 12,
      itemStyle: {color: colourOf(dimension), borderColor: '#fff', borderWidth: 1.5, opacity: 1},
      data: marks.filter((mark) => mark.dimension === dimension).flatMap(ends),
    })),
    {
      type: 'lines',
      name: 'H1',
      z: 3,
      coordinateSystem: 'cartesian2d',
      progressive: 0,
      color: colourOf(1),
      lineStyle: {width: 2, opacity: 0.9},
      data: marks.flatMap(edges),
    },
  ];
}

function describeMark({data: {mark, end}}) {
  const tooltip = describeBar(mark.dimension, mark.bar);
  if (end) {
    const place = mark[end].length > 1 ? `pixel [${mark[end].join(', ')}]` : `sample ${mark[end]}`;
    tooltip.append(element('div', {}, `${end} at ${place}`));
  }
  return tooltip;
}

function drawImage(image, hiddenDimensions) {
  const marks = image.marks.filter((mark) => !hiddenDimensions.has(mark.dimension));
  byId('image-caption').textContent = imageCaption(image);
  byId('image').style.background = '';
  const option = image.png ? pictureOption(image, marks) : signalOption(image, marks);
  draw(byId('image'), {tooltip: {formatter: describeMark}, ...option});
}

function signalOption({origin: [start], samples}, marks) {
  const points = samples.map(([at, value]) => [start + at, value]);
  const line = {type: 'line', silent: true, symbol: 'none', color: QUIET, data: points};
  return {
    grid: MARGINS,
    xAxis: axis('sample', 26, {min: 'dataMin', max: 'dataMax'}),
    yAxis: axis('value', 42, {scale: true}),
    series: [line, ...markSeries(marks, ([at], height) => [at, height])],
  };
}

/** Pixels are square, and row 0 is at the top. They lie behind the chart, which would blur them. */
function pictureOption({origin, shape, png}, marks) {
  const container = byId('image');
  const [top, left] = origin.slice(-2).map((start) => start - 0.5);
  const [height, width] = shape.slice(-2);
  const scale = Math.min(
      (container.clientHeight - MARGINS.top - MARGINS.bottom) / height,
      (container.clientWidth - MARGINS.left - MARGINS.right) / width);
  const size = {width: Math.max(1, width * scale), height: Math.max(1, height * scale)};
  const whole = {minInterval: 1, splitLine: {show: false}};
  container.style.background =
      `url("${png}") ${MARGINS.left}px ${MARGINS.top}px / ${size.width}px ${size.height}px no-repeat`;
  return {
    grid: {left: MARGINS.left, top: MARGINS.top, ...size},
    xAxis: axis('column', 26, {min: left, max: left + width, ...whole}),
    yAxis: axis('row', 42, {min: top, max: top + height, inverse: true, ...whole}),
    series: markSeries(marks, (place) => place.slice(-2).reverse()),
  };
}
