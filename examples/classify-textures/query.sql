-- Learns each texture's mean features from the even images, and gives each odd one the nearest.
-- Dark spots are long bars in H0, and the bright holes of a mesh are long bars in H1.
WITH features AS (
  SELECT dataset_id,
         regexp_extract(dataset_id, '([a-z]+)-([0-9]+)', 1) AS texture,
         CAST(regexp_extract(dataset_id, '([a-z]+)-([0-9]+)', 2) AS INT) % 2 = 0 AS training,
         total_persistence(bars, 0, 1) AS components,
         total_persistence(bars, 1, 1) AS holes
  FROM diagrams
),
centres AS (
  SELECT texture, avg(components) AS components, avg(holes) AS holes
  FROM features WHERE training GROUP BY texture
),
predictions AS (
  SELECT f.texture,
         min_by(c.texture, pow(f.components - c.components, 2) + pow(f.holes - c.holes, 2)) AS predicted
  FROM features f CROSS JOIN centres c
  WHERE NOT f.training GROUP BY f.dataset_id, f.texture
)
SELECT texture, predicted, count(*) AS images
FROM predictions GROUP BY texture, predicted ORDER BY texture, predicted
