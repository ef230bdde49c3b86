-- Each country's load-weighted price in EUR/MWh, that of the reference, and the change: the mean over the samples of
-- the largest N that is solved.
WITH ranked AS (
  SELECT *, max(profiles) OVER (PARTITION BY variant, setting, fleet, strategy, sampling) AS largest
  FROM prices
  WHERE design_id IS NULL
)
SELECT variant, setting, fleet, strategy, profiles, country, round(avg(load_weighted_eur_per_mwh), 3) AS price,
       round(avg(reference_load_weighted_eur_per_mwh), 3) AS reference, round(avg(delta_eur_per_mwh), 3) AS change,
       sampling
FROM ranked
WHERE profiles = largest AND profiles > 0
GROUP BY ALL
ORDER BY variant, setting, fleet, strategy, sampling, country;
