// An image with the pixels at which its longest bars are born and die. A place lists its axes.
'use strict';

function imageCaption({shape, marks}) {
  const seen = shape.length === 3 ? 'The mean of the slices' : 'The image';
  return marks.length === 0 ? `${seen}. Pass --simplices or --cycles to mark its longest bars.` :
    `${seen}, with the longest bars: ● where each is born, and ◆ where it dies`;
}

/** One series of marks for each dimension, and one of loops. `toPoint` places a pixel. */
function markSeries(marks, toPoint) {
  const dimensions = [...new Set(marks.map((mark) => mark.dimension))];
  const ends = (mark) => [['birth', 'circle'], ['death', 'diamond']].filter(([end]) => mark[end])
      .map(([end, symbol]) => ({value: toPoint(mark[end]), symbol, mark, end}));
  // An edge that wraps round a periodic axis would cross the whole image.
  const isShort = ([from, to]) => from.every((x, i) => Math.abs(x - to[i]) <= 1);
  const edges = (mark) => (mark.edges ?? []).filter(isShort)
      .map((edge) => ({coords: edge.map(toPoint), mark}));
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
    tooltip.append(element('div', {}, `${end} at pixel [${mark[end].join(', ')}]`));
  }
  return tooltip;
}

function drawImage(image, hiddenDimensions) {
  const marks = image.marks.filter((mark) => !hiddenDimensions.has(mark.dimension));
  byId('image-caption').textContent = imageCaption(image);
  const option = image.png ? pictureOption(image, marks) : signalOption(image, marks);
  draw(byId('image'), {tooltip: {formatter: describeMark}, ...option});
}

function signalOption({origin: [start], samples}, marks) {
  const points = samples.map(([at, value]) => [start + at, value]);
  const nearest = ([at]) => [at, points.findLast(([x, y]) => x <= at && y !== '-')?.[1]];
  const line = {type: 'line', silent: true, symbol: 'none', color: QUIET, data: points};
  return {
    grid: MARGINS,
    xAxis: axis('sample', 26, {min: 'dataMin', max: 'dataMax'}),
    yAxis: axis('value', 42, {scale: true}),
    series: [line, ...markSeries(marks, nearest)],
  };
}

/** Pixels are square, and row 0 is at the top. */
function pictureOption({origin, shape, png}, marks) {
  const container = byId('image');
  const [top, left] = origin.slice(-2).map((start) => start - 0.5);
  const [height, width] = shape.slice(-2);
  const scale = Math.min(
      (container.clientHeight - MARGINS.top - MARGINS.bottom) / height,
      (container.clientWidth - MARGINS.left - MARGINS.right) / width);
  const size = {width: Math.max(1, width * scale), height: Math.max(1, height * scale)};
  const whole = {minInterval: 1, splitLine: {show: false}};
  const corner = {left: MARGINS.left, top: MARGINS.top};
  return {
    grid: {...corner, ...size},
    graphic: [{type: 'image', ...corner, z: 1, silent: true, style: {image: png, ...size}}],
    xAxis: axis('column', 26, {min: left, max: left + width, ...whole}),
    yAxis: axis('row', 42, {min: top, max: top + height, inverse: true, ...whole}),
    series: markSeries(marks, (place) => place.slice(-2).reverse()),
  };
}
