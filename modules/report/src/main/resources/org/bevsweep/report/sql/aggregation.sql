-- The error of aggregating: a result with the sample merged into one battery, less the result with the very same
-- sample's individual profiles. Only samples that are solved both ways appear.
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

WITH measured AS (
  SELECT variant, setting, fleet, strategy, sampling, profiles, sample, scenario_id,
         'system' AS technology, 'cost' AS kind, 'EUR per car and year' AS unit, objective_meur * 1e6 / fleet AS amount
  FROM results
  WHERE profiles > 0 AND design_id IS NULL
  UNION ALL
  SELECT variant, setting, fleet, strategy, sampling, profiles, sample, scenario_id, technology, kind, unit, value
  FROM shown_capacities
  WHERE profiles > 0 AND design_id IS NULL
),
merged AS (
  SELECT * EXCEPT (strategy), replace(strategy, '_aggregate', '') AS strategy
  FROM measured
  WHERE endswith(strategy, '_aggregate')
)
SELECT variant, setting, fleet, strategy, profiles, sample, merged.scenario_id,
       individual.scenario_id AS individual_scenario_id, technology, kind, unit,
       merged.amount - individual.amount AS value,
       avg(merged.amount - individual.amount) OVER samples AS mean,
       min(merged.amount - individual.amount) OVER samples AS low,
       max(merged.amount - individual.amount) OVER samples AS high, sampling
FROM merged
JOIN measured individual USING (variant, setting, fleet, strategy, sampling, profiles, sample, technology, kind, unit)
WINDOW samples AS (PARTITION BY variant, setting, fleet, strategy, sampling, profiles, technology, kind)
ORDER BY variant, setting, fleet, strategy, sampling, technology, kind, profiles, sample;
