-- How many profiles are needed: the smallest N from which a result stays within a tolerance of its yardstick, which
-- is its mean at the largest N that has enough samples. Random and representative samples are judged apart, against
-- the largest N of either. profiles_needed is null where the sweep cannot tell, or where no N is large enough.
-- End this file with SELECT * FROM convergence to see every N.
DECLARE OR REPLACE VARIABLE cost_tolerance_eur DOUBLE = 10;
DECLARE OR REPLACE VARIABLE capacity_percent DOUBLE = 5;
DECLARE OR REPLACE VARIABLE floor_gw DOUBLE = 2;
DECLARE OR REPLACE VARIABLE floor_gwh DOUBLE = 10;
-- In GW or GWh, as in map('li_ion.out', 1, 'li_ion.energy', 5).
DECLARE OR REPLACE VARIABLE own_tolerances MAP<STRING, DOUBLE> = map();
-- Either each of the 'samples' must lie within the tolerance, or their 'mean'.
DECLARE OR REPLACE VARIABLE judge STRING = 'samples';
DECLARE OR REPLACE VARIABLE min_samples INT = 3;
-- The largest N must be at least this many times the answer.
DECLARE OR REPLACE VARIABLE margin DOUBLE = 1.5;
DECLARE OR REPLACE VARIABLE shown_country STRING = 'DE';
-- Where a setting's cars are elsewhere, as in map(array('base', 'france'), 'FR'): by variant and setting.
DECLARE OR REPLACE VARIABLE other_countries MAP<ARRAY<STRING>, STRING> = map();

CREATE OR REPLACE TEMPORARY VIEW convergence AS
WITH measured AS (
  SELECT variant, setting, fleet, strategy, sampling, profiles, 'system' AS technology, 'cost' AS kind, 'EUR' AS unit,
         objective_meur * 1e6 / fleet AS value, cost_delta_eur_per_bev AS delta
  FROM results
  WHERE profiles > 0
  UNION ALL
  SELECT variant, setting, fleet, strategy, sampling, profiles, technology, kind, unit, value, delta
  FROM capacities
  WHERE profiles > 0
    AND country = coalesce(try_element_at(other_countries, array(variant, setting)), shown_country)
),
by_n AS (
  SELECT variant, setting, fleet, strategy, sampling, profiles, technology, kind, unit,
         avg(value) AS mean, min(value) AS low, max(value) AS high, avg(delta) AS mean_delta
  FROM measured
  GROUP BY ALL
),
-- Samples of the same profiles count once. The whole pool has only one sample, and needs no more.
counted AS (
  SELECT variant, setting, fleet, strategy, sampling, profiles,
         size(collect_set(profile_ids)) >= min_samples OR profiles = max(pool_size) AS enough
  FROM results
  GROUP BY variant, setting, fleet, strategy, sampling, profiles
),
yardsticks AS (
  SELECT variant, setting, fleet, strategy, technology, kind, sampling AS taken_from, profiles AS size, mean, mean_delta
  FROM by_n JOIN counted USING (variant, setting, fleet, strategy, sampling, profiles)
  WHERE enough
),
-- If both methods have the largest N, each keeps its own mean.
chosen AS (
  SELECT variant, setting, fleet, strategy, sampling, technology, kind, max(size) AS largest,
         max_by(mean, struct(size, taken_from = sampling)) AS yardstick,
         max_by(mean_delta, struct(size, taken_from = sampling)) AS yardstick_delta
  FROM yardsticks JOIN (SELECT DISTINCT variant, setting, fleet, strategy, sampling FROM counted)
    USING (variant, setting, fleet, strategy)
  GROUP BY ALL
),
compared AS (
  SELECT *, max(high) OVER measure - min(low) OVER measure AS spread
  FROM by_n JOIN counted USING (variant, setting, fleet, strategy, sampling, profiles)
  LEFT JOIN chosen USING (variant, setting, fleet, strategy, sampling, technology, kind)
  WINDOW measure AS (PARTITION BY variant, setting, fleet, strategy, sampling, technology, kind)
)
SELECT variant, setting, fleet, strategy, technology, kind, unit, profiles, enough, largest, yardstick,
       yardstick_delta, spread,
       profiles < largest AND profiles * margin <= largest AS clear_of_largest,
       -- The widest gap to the yardstick at this N or any larger one.
       round(max(greatest(high - yardstick, yardstick - low)) OVER from_here_on, 6) AS gap_of_samples,
       round(max(IF(enough, abs(mean - yardstick), 0)) OVER from_here_on, 6) AS gap_of_mean,
       IF(kind = 'cost', cost_tolerance_eur,
          coalesce(try_element_at(own_tolerances, technology || '.' || kind),
                   greatest(round(capacity_percent / 100 * yardstick, 2), IF(unit = 'GWh', floor_gwh, floor_gw))))
         AS tolerance,
       sampling
FROM compared
WINDOW from_here_on AS (PARTITION BY variant, setting, fleet, strategy, sampling, technology, kind ORDER BY profiles DESC);

SELECT variant, setting, fleet, strategy, technology, kind, unit, tolerance, largest,
       min(profiles) FILTER (
         WHERE enough AND clear_of_largest AND IF(judge = 'mean', gap_of_mean, gap_of_samples) <= tolerance
       ) AS profiles_needed,
       round(fleet / max(car_countries) / profiles_needed) AS cars_per_profile,
       sampling
FROM convergence
JOIN (SELECT variant, setting, max(size(profile_ids) / profiles) AS car_countries FROM results WHERE profiles > 0 GROUP BY ALL)
  USING (variant, setting)
GROUP BY variant, setting, fleet, strategy, sampling, technology, kind, unit, tolerance, largest
ORDER BY variant, setting, fleet, strategy, sampling, kind <> 'cost', technology, kind;
