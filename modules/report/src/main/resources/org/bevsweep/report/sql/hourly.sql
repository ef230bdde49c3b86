-- The hourly series behind the figures, in GW. Of the scenarios that kept hourly results, each strategy shows its
-- smallest, middle and largest N, each with its first sample. Single profiles are shown for the smallest N, up to 10.
DECLARE OR REPLACE VARIABLE shown_country STRING = 'DE';
-- Where a setting's cars are elsewhere, as in map(array('base', 'france'), 'FR'): by variant and setting.
DECLARE OR REPLACE VARIABLE other_countries MAP<ARRAY<STRING>, STRING> = map();

-- All that depends on the scenario alone is settled here, and not for each of the millions of hours.
CREATE OR REPLACE TEMPORARY VIEW shown AS
WITH kept AS (
  SELECT variant, setting, fleet, strategy, sampling, profiles, min(sample) AS sample,
         min_by(scenario_id, sample) AS scenario_id
  FROM results
  WHERE profiles > 0 AND keeps_hourly AND has_hourly AND design_id IS NULL
  GROUP BY ALL
),
ranked AS (
  SELECT *, row_number() OVER (PARTITION BY variant, setting, fleet, strategy, sampling ORDER BY profiles) AS place,
         count(*) OVER (PARTITION BY variant, setting, fleet, strategy, sampling) AS places
  FROM kept
)
SELECT *, coalesce(try_element_at(other_countries, array(variant, setting)), shown_country) AS country
FROM ranked
WHERE place IN (1, (places + 1) DIV 2, places);

-- Sun, wind and rivers are part of the residual load.
WITH weather_driven AS (
  SELECT collect_set(technology) AS technologies FROM energy WHERE quantity = 'curtailment'
),
series AS (
  SELECT scenario_id, country AS own_country, technology, quantity, hour, value
  FROM hourly
  WHERE quantity IN ('driving', 'residual_load', 'in', 'out') OR quantity = 'profile_driving' AND profiles <= 10
)
SELECT /*+ BROADCAST(shown) */
       variant, setting, fleet, strategy, profiles, sample, scenario_id, technology, quantity, hour, value, sampling,
       country
FROM series JOIN shown USING (scenario_id)
-- Where * is shown, the figures add up the rows of all buses.
WHERE (country = own_country OR country = '*' AND technology <> 'interconnector')
  AND CASE quantity
        WHEN 'profile_driving' THEN place = 1
        WHEN 'in' THEN technology <> 'load'
        WHEN 'out' THEN NOT array_contains((SELECT technologies FROM weather_driven), technology)
        ELSE true
      END;
