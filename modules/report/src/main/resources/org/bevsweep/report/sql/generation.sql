-- Each technology's yearly output less the reference's, and Li-ion's charging, with the mean and range over the
-- samples of an N. Other than Li-ion, technologies that the cars never move by 0.05 TWh are left out.
DECLARE OR REPLACE VARIABLE shown_country STRING = 'DE';
-- Where a setting's cars are elsewhere, as in map(array('base', 'france'), 'FR'): by variant and setting.
DECLARE OR REPLACE VARIABLE other_countries MAP<ARRAY<STRING>, STRING> = map();

-- The sums over the components of a PyPSA network, and over all countries or buses where * is shown, without their trade.
CREATE OR REPLACE TEMPORARY VIEW shown_energy AS
SELECT variant, setting, fleet, strategy, sampling, profiles, sample, scenario_id, design_id, technology, quantity,
       sum(gwh) AS gwh, sum(delta_gwh) AS delta_gwh
FROM energy
WHERE coalesce(try_element_at(other_countries, array(variant, setting)), shown_country) IN (country, if(technology = 'interconnector', country, '*'))
GROUP BY ALL;

WITH changes AS (
  SELECT *, max(abs(delta_gwh)) OVER (PARTITION BY variant, setting, strategy, technology, quantity) AS largest_gwh
  FROM shown_energy
  WHERE profiles > 0 AND delta_gwh IS NOT NULL
    AND (quantity = 'out' OR quantity = 'in' AND technology = 'li_ion')
)
SELECT variant, setting, fleet, strategy, profiles, sample, scenario_id,
       technology, quantity AS kind, 'TWh a year' AS unit, delta_gwh / 1000 AS value,
       avg(delta_gwh / 1000) OVER samples AS mean,
       min(delta_gwh / 1000) OVER samples AS low,
       max(delta_gwh / 1000) OVER samples AS high, sampling
FROM changes
WHERE largest_gwh >= 50 OR technology = 'li_ion'
WINDOW samples AS (PARTITION BY variant, setting, strategy, sampling, technology, quantity, fleet, profiles)
ORDER BY variant, setting, strategy, sampling, technology, kind, fleet, profiles, sample;
