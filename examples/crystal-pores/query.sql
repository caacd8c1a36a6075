-- A pore is a void that lasts longer than the gaps between packed atoms do. Its death is the diameter
-- of the largest ball that fits between the atoms' centres. Open bars belong to the cell itself.
SELECT labels.frame, round(death, 1) AS pore_diameter
FROM bars
WHERE dimension = 2 AND persistence > 1.5 AND death < double('inf')
ORDER BY frame, pore_diameter DESC
