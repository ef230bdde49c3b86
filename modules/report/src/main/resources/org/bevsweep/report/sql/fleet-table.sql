-- The N at which a profile stands for a given number of cars, in each fleet, and how much of it the sweep has solved.
WITH counted AS (
  SELECT variant, setting, fleet, profiles, count(*) AS planned, count_if(outcome = 'optimal') AS solved,
         max(size(profile_ids) / profiles) AS car_countries
  FROM scenarios
  WHERE profiles > 0 AND design_id IS NULL
  GROUP BY ALL
),
wanted AS (
  SELECT DISTINCT variant, setting, fleet, cars_per_profile,
         CAST(round(fleet / car_countries / cars_per_profile) AS INT) AS profiles
  FROM counted LATERAL VIEW explode(array(1000000, 500000, 250000, 200000, 143000, 125000)) AS cars_per_profile
)
SELECT variant, setting, fleet, cars_per_profile, profiles, coalesce(planned, 0) AS planned, coalesce(solved, 0) AS solved
FROM wanted LEFT JOIN counted USING (variant, setting, fleet, profiles)
ORDER BY variant, setting, fleet, cars_per_profile DESC;
