-- How far the sweep has come, and at which N something is missing. A reference has the strategy none.
SELECT variant, setting, fleet, strategy, count(*) AS planned, count_if(outcome = 'optimal') AS solved,
       count_if(outcome IN ('pending', 'interrupted')) AS waiting,
       count_if(outcome NOT IN ('optimal', 'pending', 'interrupted')) AS failed,
       count_if(attempts > 1) AS retried,
       concat_ws(' ', transform(array_sort(collect_set(IF(outcome = 'optimal' OR profiles = 0, NULL, profiles))),
                                n -> string(n))) AS incomplete_at_profiles,
       max(IF(profiles = 0, 0, int(size(profile_ids) / profiles))) AS car_countries, sampling
FROM scenarios
GROUP BY variant, setting, fleet, strategy, sampling
ORDER BY variant, setting, fleet, strategy, sampling;
