-- The three windows whose loops differ most from those of the window before.
WITH pairs AS (
  SELECT window_start, bars,
         lag(bars) OVER (PARTITION BY dataset_id ORDER BY window_index) AS bars_before
  FROM diagrams
)
SELECT window_start, bottleneck_distance(bars_before, bars, 1) AS jump
FROM pairs ORDER BY jump DESC NULLS LAST LIMIT 3
