-- What a vehicle of each group charges, feeds back, pays and earns in a year: the mean over the samples of the largest N
-- that is solved.
WITH ranked AS (
  SELECT *, max(profiles) OVER (PARTITION BY variant, setting, fleet, strategy, sampling) AS largest
  FROM drivers
  WHERE design_id IS NULL
)
SELECT variant, setting, fleet, strategy, profiles, country, car_group, avg(group_cars) AS cars,
       round(avg(charged_gwh * 1e6 / group_cars), 2) AS charged_kwh,
       round(avg(fed_back_gwh * 1e6 / group_cars), 2) AS fed_back_kwh,
       round(avg(pays_eur_per_bev), 2) AS pays_eur, round(avg(earns_eur_per_bev), 2) AS earns_eur,
       round(avg(net_eur_per_bev), 2) AS net_eur, round(avg(discharge_cost_eur_per_bev), 2) AS discharge_cost_eur,
       round(avg(tariff_eur_per_bev), 2) AS tariff_eur,
       -- The peak of controlled cars can differ between equally cheap solutions.
       round(avg(if(tariff_eur_per_bev IS NOT NULL OR car_group RLIKE '(^|/)uncontrolled$', peak_charging_gw, NULL)), 2)
         AS peak_charging_gw,
       round(avg(try_cast(plug_ins_per_week AS DOUBLE)), 2) AS plug_ins_per_week,
       sampling
FROM ranked
WHERE profiles = largest
GROUP BY ALL
ORDER BY variant, setting, fleet, strategy, sampling, country, car_group;
