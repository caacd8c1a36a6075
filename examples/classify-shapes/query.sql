-- Learns each kind's mean features from the even datasets, and gives each odd one the nearest kind.
WITH features AS (
  SELECT dataset_id,
         split_part(dataset_id, '-', 1) AS kind,
         CAST(split_part(dataset_id, '-', 2) AS INT) % 2 = 0 AS training,
         max_persistence(bars, 1) AS longest_loop,
         total_persistence(bars, 1, 1) AS all_loops,
         betti_curve(bars, 1, 1, 2, 2)[0] AS loops_at_1
  FROM diagrams
),
centres AS (
  SELECT kind, avg(longest_loop) AS longest_loop, avg(all_loops) AS all_loops,
         avg(loops_at_1) AS loops_at_1
  FROM features WHERE training GROUP BY kind
),
predictions AS (
  SELECT f.kind,
         min_by(c.kind, pow(f.longest_loop - c.longest_loop, 2) + pow(f.all_loops - c.all_loops, 2)
                        + pow(f.loops_at_1 - c.loops_at_1, 2)) AS predicted
  FROM features f CROSS JOIN centres c
  WHERE NOT f.training GROUP BY f.dataset_id, f.kind
)
SELECT kind, predicted, count(*) AS datasets
FROM predictions GROUP BY kind, predicted ORDER BY kind, predicted
