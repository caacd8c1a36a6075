-- Which night computed the windows that are stored.
SELECT dense_rank() OVER (ORDER BY started_at) AS night, dataset_id, count(*) AS windows,
       date_format(min(window_start), "MM-dd'T'HH:mm") AS first_start,
       date_format(max(window_start), "MM-dd'T'HH:mm") AS last_start
FROM diagrams JOIN runs USING (run_id)
GROUP BY started_at, dataset_id ORDER BY night, dataset_id
