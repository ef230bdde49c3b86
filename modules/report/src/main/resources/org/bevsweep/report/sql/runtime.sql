-- The run time of each solved scenario, from the start of its attempt to its end, with the mean and range over
-- the samples of an N. Times are comparable only within one value of timed_on, so every mean is taken within one.
WITH timed AS (
  SELECT *,
         concat_ws(', ', concat_ws(' ', engine, engine_version), cpu_model,
                   threads || IF(threads = 1, ' thread', ' threads'), placement || ' placement',
                   IF(shared_node, 'shared node', 'node to itself'),
                   IF(reused_process, 'reused process', NULL)) AS timed_on
  FROM results
  WHERE profiles > 0 AND total_seconds > 0 AND design_id IS NULL
)
SELECT variant, setting, fleet, strategy, profiles, sample, scenario_id, timed_on, 's' AS unit, total_seconds AS value,
       avg(total_seconds) OVER samples AS mean,
       min(total_seconds) OVER samples AS low,
       max(total_seconds) OVER samples AS high, sampling
FROM timed
WINDOW samples AS (PARTITION BY variant, setting, fleet, strategy, sampling, profiles, timed_on)
ORDER BY variant, setting, fleet, strategy, sampling, profiles, sample;
