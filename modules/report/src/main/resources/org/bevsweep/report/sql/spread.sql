-- How far results move when only the sample changes, and when only the weather year does. Each is a standard
-- deviation; over several years, or samples, it is the root of the mean variance. An axis is one of weather years if
-- the weather's origin changes along it, and variant names the values of the other axes. The results are changes
-- against the reference of the same year.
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

WITH along AS (
  SELECT variant, weather, axis,
         array_join(transform(array_remove(array_sort(map_keys(axes)), axis), name -> name || '=' || axes[name]), ', ')
           AS others
  FROM (SELECT variant, first(weather) AS weather, first(axes) AS axes FROM scenarios GROUP BY variant)
  LATERAL VIEW explode(map_keys(axes)) AS axis
),
years AS (
  SELECT variant, axis, others
  FROM (SELECT *, size(collect_set(weather) OVER (PARTITION BY axis, others)) AS origins FROM along)
  WHERE origins > 1
),
measured AS (
  SELECT variant, setting, fleet, strategy, sampling, profiles, sample,
         'system' AS technology, 'cost' AS kind, 'EUR per car and year' AS unit, cost_delta_eur_per_bev AS value
  FROM results
  UNION ALL
  SELECT variant, setting, fleet, strategy, sampling, profiles, sample, technology, kind, unit, delta
  FROM shown_capacities
),
varied AS (
  SELECT *,
         var_samp(value) OVER (
           PARTITION BY axis, others, setting, fleet, strategy, sampling, profiles, technology, kind, variant
         ) AS of_samples,
         var_samp(value) OVER (
           PARTITION BY axis, others, setting, fleet, strategy, sampling, profiles, technology, kind, sample
         ) AS of_years
  FROM measured JOIN years USING (variant)
  WHERE profiles > 0 AND value IS NOT NULL
)
SELECT IF(others = '', 'base', others) AS variant, setting, fleet, strategy, axis, profiles, technology, kind, unit,
       size(collect_set(variant)) AS years, size(collect_set(sample)) AS samples,
       sqrt(avg(of_samples)) AS between_samples, sqrt(avg(of_years)) AS between_years, sampling
FROM varied
GROUP BY others, setting, fleet, strategy, sampling, axis, profiles, technology, kind, unit
HAVING between_years IS NOT NULL
ORDER BY variant, setting, fleet, axis, strategy, sampling, kind <> 'cost', technology, kind, profiles;
