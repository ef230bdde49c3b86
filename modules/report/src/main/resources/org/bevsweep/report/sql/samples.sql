-- Each planned sample's battery and driving energy, scaled to the fleet, and how far they lie from the mean of all
-- samples of the sweep.
WITH drawn AS (
  SELECT variant, sampling, profiles, sample, mean_battery_kwh AS battery_kwh, mean_driving_kwh AS driving_kwh,
         collect_set(fleet) AS fleets
  FROM scenarios
  WHERE profiles > 0
  GROUP BY ALL
),
compared AS (
  SELECT *, avg(battery_kwh) OVER everything AS usual_battery_kwh, avg(driving_kwh) OVER everything AS usual_driving_kwh
  FROM drawn
  WINDOW everything AS (PARTITION BY variant)
)
SELECT variant, fleet, profiles, sample,
       fleet * driving_kwh / 1e9 AS driving_twh, fleet * usual_driving_kwh / 1e9 AS mean_driving_twh,
       100 * coalesce(try_divide(driving_kwh, usual_driving_kwh) - 1, 0) AS driving_deviation_percent,
       fleet * battery_kwh / 1e6 AS battery_gwh, fleet * usual_battery_kwh / 1e6 AS mean_battery_gwh,
       100 * (battery_kwh / usual_battery_kwh - 1) AS battery_deviation_percent, string(sampling) AS sampling
FROM compared LATERAL VIEW explode(fleets) AS fleet
ORDER BY variant, fleet, sampling, profiles, sample;
