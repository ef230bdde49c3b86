-- Each capacity less the reference's, with the mean and range over the samples of an N. Other than Li-ion, capacities
-- that the cars never move by 0.05 GW or GWh are left out.
DECLARE OR REPLACE VARIABLE shown_country STRING = 'DE';
-- Where a setting's cars are elsewhere, as in map(array('base', 'france'), 'FR'): by variant and setting.
DECLARE OR REPLACE VARIABLE other_countries MAP<ARRAY<STRING>, STRING> = map();

-- The sums over the components of a PyPSA network, and over all countries or buses where * is shown.
CREATE OR REPLACE TEMPORARY VIEW shown_capacities AS
SELECT variant, setting, fleet, strategy, sampling, profiles, sample, scenario_id, design_id, technology, kind, unit,
       sum(value) AS value, sum(delta) AS delta
FROM capacities
WHERE coalesce(try_element_at(other_countries, array(variant, setting)), shown_country) IN (country, '*')
GROUP BY ALL;

WITH changes AS (
  SELECT *, max(abs(delta)) OVER (PARTITION BY variant, setting, strategy, technology, kind) AS largest_change
  FROM shown_capacities
  WHERE profiles > 0 AND delta IS NOT NULL
)
SELECT variant, setting, fleet, strategy, profiles, sample, scenario_id, cars_per_profile,
       technology, kind, unit, delta AS value,
       avg(delta) OVER samples AS mean, min(delta) OVER samples AS low, max(delta) OVER samples AS high, sampling
FROM changes JOIN (SELECT scenario_id, cars_per_profile FROM results) USING (scenario_id)
WHERE largest_change >= 0.05 OR technology = 'li_ion'
WINDOW samples AS (PARTITION BY variant, setting, strategy, sampling, technology, kind, fleet, profiles)
ORDER BY variant, setting, strategy, sampling, technology, kind, fleet, profiles, sample;
