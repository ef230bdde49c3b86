-- The scenarios that need a look: those that failed, with their last attempt's message, and those that lose load.
-- Less than 0.01 GWh a year is the barrier's rounding.
WITH latest AS (
  SELECT scenario_id, max_by(message, attempt_id) AS message, max_by(log, attempt_id) AS log
  FROM attempts
  GROUP BY scenario_id
)
SELECT variant, setting, fleet, strategy, profiles, sample, scenario_id, outcome, attempts, message, log,
       CAST(NULL AS DOUBLE) AS lost_load_gwh, sampling
FROM scenarios JOIN latest USING (scenario_id)
WHERE outcome NOT IN ('optimal', 'pending', 'interrupted')
UNION ALL
SELECT variant, setting, fleet, strategy, profiles, sample, scenario_id, outcome, NULL, NULL, NULL, lost_load_gwh,
       sampling
FROM results
WHERE lost_load_gwh >= 0.01
ORDER BY lost_load_gwh DESC, variant, setting, fleet, strategy, sampling, profiles, sample;
