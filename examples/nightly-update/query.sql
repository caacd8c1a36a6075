-- Which night computed which windows.
SELECT dense_rank() OVER (ORDER BY started_at) AS night, dataset_id,
       min(window_index) AS first_window, max(window_index) AS last_window
FROM diagrams JOIN runs USING (run_id)
GROUP BY started_at, dataset_id ORDER BY night, dataset_id
