-- A pore's diameter is that of the largest ball that fits between the atoms' centres. Each pore ends
-- a bar in H2, except the cell's largest: filling that one completes the torus, and starts H3.
-- Short bars are dents in a pore's wall, and the gaps of perfect copper are 3.6 Å wide.
WITH voids AS (
  SELECT dataset_id, IF(dimension = 3, birth, death) AS diameter
  FROM bars
  WHERE dimension = 3 OR (dimension = 2 AND persistence > 1.5 AND death < double('inf'))
)
SELECT labels.frame, round(diameter, 1) AS pore_diameter
FROM voids JOIN diagrams USING (dataset_id)
WHERE diameter > 4
ORDER BY frame, pore_diameter DESC
