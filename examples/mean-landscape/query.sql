-- The first landscape of H1 at 11 lengths from 0 to 2, with a pointwise 95% band for its mean.
WITH heights AS (
  SELECT posexplode(persistence_landscape(bars, 1, 1, 0, 2, 11)) AS (step, height) FROM diagrams
),
means AS (
  SELECT step, avg(height) AS mean, 1.96 * stddev(height) / sqrt(count(*)) AS margin
  FROM heights GROUP BY step
)
SELECT step / 5 AS length, mean - margin AS low, mean, mean + margin AS high
FROM means ORDER BY step
