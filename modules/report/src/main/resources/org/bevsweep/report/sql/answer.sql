-- How many profiles are needed: the smallest N from which a fresh sample from all cars stays within a tolerance of
-- their true result, by a 90% prediction interval. The yardstick for that result is the mean at the largest N that has
-- enough random samples. profiles_needed is null where the sweep cannot tell, or where no N is large enough.
-- End this file with SELECT * FROM convergence to see every N.
DECLARE OR REPLACE VARIABLE cost_tolerance_eur DOUBLE = 10;
DECLARE OR REPLACE VARIABLE capacity_percent DOUBLE = 5;
DECLARE OR REPLACE VARIABLE floor_gw DOUBLE = 2;
DECLARE OR REPLACE VARIABLE floor_gwh DOUBLE = 10;
-- In GW or GWh, as in map('li_ion.out', 1, 'li_ion.energy', 5).
DECLARE OR REPLACE VARIABLE own_tolerances MAP<STRING, DOUBLE> = map();
-- What must lie within the tolerance: 9 in 10 fresh 'samples', or the 'mean' of as many as the sweep has.
DECLARE OR REPLACE VARIABLE judge STRING = 'samples';
DECLARE OR REPLACE VARIABLE min_samples INT = 3;
-- The largest N must be at least this many times the answer.
DECLARE OR REPLACE VARIABLE margin DOUBLE = 1.5;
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

CREATE OR REPLACE TEMPORARY VIEW convergence AS
WITH measured AS (
  SELECT variant, setting, fleet, strategy, sampling, profiles, 'system' AS technology, 'cost' AS kind, 'EUR' AS unit,
         objective_meur * 1e6 / fleet AS value, cost_delta_eur_per_bev AS delta
  FROM results
  WHERE profiles > 0 AND design_id IS NULL
  UNION ALL
  SELECT variant, setting, fleet, strategy, sampling, profiles, technology, kind, unit, value, delta
  FROM shown_capacities
  WHERE profiles > 0 AND design_id IS NULL
),
-- Samples of the same profiles count once. A sample's share of the pool counts the profiles of all its countries.
counted AS (
  SELECT variant, setting, fleet, strategy, sampling, profiles, size(collect_set(profile_ids)) AS samples,
         least(1, max(size(profile_ids) / pool_size)) AS pool_share, min(hours) >= 52 * 168 AS whole_year
  FROM results
  WHERE profiles > 0 AND design_id IS NULL
  GROUP BY ALL
),
-- The whole pool needs only one sample, and tells nothing of the spread.
by_n AS (
  SELECT *, samples >= min_samples OR pool_share = 1 AS enough, IF(pool_share < 1, samples - 1, 0) AS own_freedom
  FROM (SELECT variant, setting, fleet, strategy, sampling, profiles, technology, kind, unit, avg(value) AS mean,
               var_samp(value) AS variance, collect_list(value) AS solved, avg(delta) AS mean_delta
        FROM measured
        GROUP BY ALL)
  JOIN counted USING (variant, setting, fleet, strategy, sampling, profiles)
),
-- The variance of samples from all cars is that of the pool's samples over 1 - pool_share, and falls as 1 / N. So the
-- samples from half to twice an N all measure N times it.
pooled AS (
  SELECT *, nullif(sum(own_freedom) OVER near, 0) AS freedom,
         sum(try_divide(own_freedom * variance * profiles, 1 - pool_share)) OVER near AS squares,
         max(array_max(solved)) OVER measure - min(array_min(solved)) OVER measure AS spread
  FROM by_n
  WINDOW measure AS (PARTITION BY variant, setting, fleet, strategy, sampling, technology, kind),
         near AS (PARTITION BY variant, setting, fleet, strategy, sampling, technology, kind ORDER BY log2(profiles)
                  RANGE BETWEEN 1.000001 PRECEDING AND 1.000001 FOLLOWING)
),
-- t is the 95% quantile of Student's distribution, to within 0.5%.
scattered AS (
  SELECT *, sqrt(squares / freedom / profiles) AS deviation,
         1.645 + (1.524 + (1.42 + (0.98 + 0.75 / freedom) / freedom) / freedom) / freedom AS t
  FROM pooled
),
-- The yardstick errs because its samples are few, and because the pool is itself one sample of all cars. Where no N
-- near its own shows the spread, the next smaller one that does stands in.
yardsticks AS (
  SELECT variant, setting, fleet, strategy, technology, kind, profiles AS largest, mean AS yardstick,
         mean_delta AS yardstick_delta,
         last(t * deviation * sqrt(profiles), true) OVER upwards
           * sqrt(((1 - pool_share) / samples + pool_share) / profiles) AS yardstick_error,
         pool_share > (1 - pool_share) / samples AS pool_is_small,
         profiles = max(IF(enough, profiles, NULL)) OVER measure AS is_largest
  FROM scattered
  -- An axis may be named sampling, and its samples are all random.
  WHERE string(sampling) <> 'representative'
  WINDOW measure AS (PARTITION BY variant, setting, fleet, strategy, technology, kind),
         upwards AS (PARTITION BY variant, setting, fleet, strategy, technology, kind ORDER BY profiles)
),
compared AS (
  SELECT *, enough AND pool_share < 1 AND yardstick_error IS NOT NULL AS judged, abs(mean - yardstick) AS bias,
         -- The spread need not be normal, so 9 in 10 of the solved samples must keep to the tolerance too.
         element_at(array_sort(transform(solved, x -> abs(x - yardstick))), int(ceil(0.9 * size(solved)))) AS seen
  FROM scattered
  LEFT JOIN (SELECT * FROM yardsticks WHERE is_largest) USING (variant, setting, fleet, strategy, technology, kind)
),
-- The far end of the interval. It adds up the variances of what is fresh, of this N's mean and of the yardstick.
predicted AS (
  SELECT *, bias + hypot(t * deviation * sqrt(1 + (1 - pool_share) / samples), yardstick_error) AS of_sample,
         bias + hypot(t * deviation * sqrt((2 - pool_share) / samples), yardstick_error) AS of_mean
  FROM compared
)
SELECT variant, setting, fleet, strategy, technology, kind, unit, profiles, enough, pool_share, whole_year, judged,
       largest, yardstick, yardstick_delta, spread, coalesce(pool_is_small, false) AS pool_is_small,
       coalesce(profiles < largest AND profiles * margin <= largest, false) AS clear_of_largest,
       -- The widest gap to the true result at this N or any larger one.
       round(max(greatest(seen, IF(judged, of_sample, NULL))) OVER from_here_on, 6) AS gap_of_samples,
       round(max(CASE WHEN judged THEN of_mean WHEN enough THEN bias END) OVER from_here_on, 6) AS gap_of_mean,
       -- What would be left of it if all estimates were exact.
       round(max(greatest(seen, IF(judged, bias + 1.645 * deviation, NULL))) OVER from_here_on, 6)
         AS least_gap_of_samples,
       round(max(IF(enough, bias, NULL)) OVER from_here_on, 6) AS least_gap_of_mean,
       IF(kind = 'cost', cost_tolerance_eur,
          coalesce(try_element_at(own_tolerances, technology || '.' || kind),
                   greatest(round(capacity_percent / 100 * yardstick, 2), IF(unit = 'GWh', floor_gwh, floor_gw))))
         AS tolerance,
       sampling
FROM predicted
WINDOW from_here_on AS (PARTITION BY variant, setting, fleet, strategy, sampling, technology, kind ORDER BY profiles DESC);

SELECT variant, setting, fleet, strategy, technology, kind, unit, tolerance, largest,
       min(profiles) FILTER (
         WHERE whole_year AND judged AND clear_of_largest AND IF(judge = 'mean', gap_of_mean, gap_of_samples) <= tolerance
       ) AS profiles_needed,
       round(fleet / max(car_countries) / profiles_needed) AS cars_per_profile,
       sampling
FROM convergence
JOIN (SELECT variant, setting, max(size(profile_ids) / profiles) AS car_countries FROM results WHERE profiles > 0 GROUP BY ALL)
  USING (variant, setting)
GROUP BY variant, setting, fleet, strategy, sampling, technology, kind, unit, tolerance, largest
ORDER BY variant, setting, fleet, strategy, sampling, kind <> 'cost', technology, kind;
