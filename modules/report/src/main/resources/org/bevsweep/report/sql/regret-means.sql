-- As regret.sql, with the mean and the range over the samples of each kind of design.
WITH dispatched AS (
  SELECT *, max(fleet) OVER () > 0 AS per_car FROM results WHERE regret_meur IS NOT NULL
),
measured AS (
  SELECT *, IF(per_car, regret_eur_per_bev, regret_meur) AS regret FROM dispatched WHERE fleet > 0 OR NOT per_car
)
SELECT variant, setting, fleet, strategy, sampling, profiles, design_setting, design_fleet, design_variant,
       design_strategy, design_sampling, design_profiles, count(*) AS solves, round(avg(regret), 2) AS mean_regret,
       round(min(regret), 2) AS least, round(max(regret), 2) AS most,
       IF(per_car, 'EUR per car and year', 'million EUR a year') AS unit, round(avg(scarce_hours), 1) AS scarce_hours
FROM measured
GROUP BY ALL
ORDER BY ALL;
