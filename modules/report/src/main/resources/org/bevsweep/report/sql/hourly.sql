-- The hourly series behind the figures, in GW. Of the scenarios that kept hourly results, each strategy shows its
-- smallest, middle and largest N, each with its first sample. Single profiles are shown for the smallest N, up to 10.
DECLARE OR REPLACE VARIABLE shown_country STRING = 'DE';
-- Where a setting's cars are elsewhere, as in map(array('base', 'france'), 'FR'): by variant and setting.
DECLARE OR REPLACE VARIABLE other_countries MAP<ARRAY<STRING>, STRING> = map();

WITH kept AS (
  SELECT variant, setting, fleet, strategy, sampling, profiles, min_by(scenario_id, sample) AS scenario_id
  FROM results
  WHERE profiles > 0 AND keeps_hourly AND has_hourly
  GROUP BY ALL
),
ranked AS (
  SELECT scenario_id, variant,
         row_number() OVER (PARTITION BY variant, setting, fleet, strategy, sampling ORDER BY profiles) AS place,
         count(*) OVER (PARTITION BY variant, setting, fleet, strategy, sampling) AS places
  FROM kept
),
-- Sun, wind and rivers are part of the residual load.
weather_driven AS (
  SELECT collect_set(technology) AS technologies FROM energy WHERE quantity = 'curtailment'
)
SELECT /*+ BROADCAST(ranked) */
       variant, setting, fleet, strategy, profiles, sample, scenario_id, technology, quantity, hour, value, sampling
FROM hourly JOIN ranked USING (scenario_id)
WHERE place IN (1, (places + 1) DIV 2, places)
  AND country = coalesce(try_element_at(other_countries, array(variant, setting)), shown_country)
  AND (quantity IN ('driving', 'residual_load')
    OR quantity = 'profile_driving' AND place = 1 AND profiles <= 10
    OR quantity = 'in' AND technology <> 'load'
    OR quantity = 'out' AND NOT array_contains((SELECT technologies FROM weather_driven), technology));
