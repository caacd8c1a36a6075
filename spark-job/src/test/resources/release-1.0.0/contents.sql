SELECT dataset_id, window_index, sample_index, status, window_end, input_hash, run_id,
  program_version, size(bars) AS nested, flat, births
FROM diagrams
JOIN runs USING (run_id)
JOIN (SELECT dataset_id, window_index, sample_index, count(*) AS flat, sum(int(1000 * birth)) AS births
      FROM bars GROUP BY ALL) USING (dataset_id, window_index, sample_index)
ORDER BY 1, 2, 3
