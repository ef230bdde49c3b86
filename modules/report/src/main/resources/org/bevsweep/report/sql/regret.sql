-- What each design costs more than the free solve of the same scenario, and in how many hours it leaves power scarce.
-- The regret is per car, unless no dispatch has cars.
WITH dispatched AS (
  SELECT *, max(fleet) OVER () > 0 AS per_car FROM results WHERE regret_meur IS NOT NULL
)
SELECT variant, setting, fleet, strategy, sampling, profiles, sample, scenario_id, design_id, design_variant,
       design_setting, design_fleet, design_strategy, design_sampling, design_profiles, design_sample,
       IF(per_car, 'EUR per car and year', 'million EUR a year') AS unit,
       IF(per_car, regret_eur_per_bev, regret_meur) AS regret, scarce_hours, lost_load_gwh
FROM dispatched
WHERE fleet > 0 OR NOT per_car
ORDER BY variant, setting, fleet, strategy, sampling, profiles, design_strategy, design_sampling, design_profiles,
         design_variant, design_sample, sample;
