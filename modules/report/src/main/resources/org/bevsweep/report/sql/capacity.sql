-- Each capacity less the reference's, with the mean and range over the samples of an N. Other than Li-ion, capacities
-- that the cars never move by 0.05 GW or GWh are left out.
DECLARE OR REPLACE VARIABLE shown_country STRING = 'DE';
-- Where a setting's cars are elsewhere, as in map(array('base', 'france'), 'FR'): by variant and setting.
DECLARE OR REPLACE VARIABLE other_countries MAP<ARRAY<STRING>, STRING> = map();

WITH changes AS (
  SELECT *, max(abs(delta)) OVER (PARTITION BY variant, setting, strategy, technology, kind) AS largest_change
  FROM capacities
  WHERE profiles > 0 AND delta IS NOT NULL
    AND country = coalesce(try_element_at(other_countries, array(variant, setting)), shown_country)
)
SELECT variant, setting, fleet, strategy, profiles, sample, scenario_id, cars_per_profile,
       technology, kind, unit, delta AS value,
       avg(delta) OVER samples AS mean, min(delta) OVER samples AS low, max(delta) OVER samples AS high, sampling
FROM changes JOIN (SELECT scenario_id, cars_per_profile FROM results) USING (scenario_id)
WHERE largest_change >= 0.05 OR technology = 'li_ion'
WINDOW samples AS (PARTITION BY variant, setting, strategy, sampling, technology, kind, fleet, profiles)
ORDER BY variant, setting, strategy, sampling, technology, kind, fleet, profiles, sample;
