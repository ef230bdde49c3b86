-- The scenarios that need a look: those that failed, with their last attempt's message, and those that lose load.
-- Less than 0.01 GWh a year is the barrier's rounding.
WITH failed AS (
  SELECT * FROM scenarios WHERE outcome NOT IN ('optimal', 'pending', 'interrupted')
),
latest AS (
  SELECT failed.scenario_id, max_by(message, attempt_id) AS message, max_by(log, attempt_id) AS log
  FROM failed JOIN attempts ON attempts.scenario_id = failed.scenario_id OR attempts.lp_id = failed.lp_id
  WHERE attempts.outcome <> 'optimal'
  GROUP BY failed.scenario_id
)
SELECT variant, setting, fleet, strategy, profiles, sample, scenario_id, outcome, attempts, message, log,
       CAST(NULL AS DOUBLE) AS lost_load_gwh, sampling, design_id
FROM failed JOIN latest USING (scenario_id)
UNION ALL
SELECT variant, setting, fleet, strategy, profiles, sample, scenario_id, outcome, NULL, NULL, NULL, lost_load_gwh,
       sampling, design_id
FROM results
WHERE lost_load_gwh >= 0.01
ORDER BY lost_load_gwh DESC, variant, setting, fleet, strategy, sampling, profiles, sample;
