-- As cost.sql, but only the samples whose battery and driving energy both lie near the mean of all planned samples.
DECLARE OR REPLACE VARIABLE corridor_percent DOUBLE = 5;

WITH means AS (
  SELECT variant, avg(mean_battery_kwh) AS battery_kwh, avg(mean_driving_kwh) AS driving_kwh
  FROM (SELECT DISTINCT variant, sampling, profiles, sample, mean_battery_kwh, mean_driving_kwh
        FROM scenarios WHERE profiles > 0)
  GROUP BY variant
)
SELECT variant, setting, fleet, strategy, profiles, sample, scenario_id, cars_per_profile,
       'EUR per car and year' AS unit, cost_delta_eur_per_bev AS value,
       avg(cost_delta_eur_per_bev) OVER samples AS mean,
       min(cost_delta_eur_per_bev) OVER samples AS low,
       max(cost_delta_eur_per_bev) OVER samples AS high, sampling
FROM results JOIN means USING (variant)
WHERE cost_delta_eur_per_bev IS NOT NULL
  AND abs(mean_battery_kwh - battery_kwh) <= corridor_percent / 100 * battery_kwh
  AND abs(mean_driving_kwh - driving_kwh) <= corridor_percent / 100 * driving_kwh
WINDOW samples AS (PARTITION BY variant, setting, fleet, strategy, sampling, profiles)
ORDER BY variant, setting, fleet, strategy, sampling, profiles, sample;
