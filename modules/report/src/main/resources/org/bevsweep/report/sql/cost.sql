-- What the cars add to the system's cost, in EUR per car and year, with the mean and range over the samples of an N.
SELECT variant, setting, fleet, strategy, profiles, sample, scenario_id, cars_per_profile,
       'EUR per car and year' AS unit, cost_delta_eur_per_bev AS value,
       avg(cost_delta_eur_per_bev) OVER samples AS mean,
       min(cost_delta_eur_per_bev) OVER samples AS low,
       max(cost_delta_eur_per_bev) OVER samples AS high, sampling
FROM results
WHERE cost_delta_eur_per_bev IS NOT NULL
WINDOW samples AS (PARTITION BY variant, setting, fleet, strategy, sampling, profiles)
ORDER BY variant, setting, fleet, strategy, sampling, profiles, sample;
