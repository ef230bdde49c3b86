-- What the figures along an axis show: each scenario's and each reference's results, with the mean and range over the
-- samples of an N. Join it with scenarios on scenario_id for a column with the values of each extra axis.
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
         '' AS country, '' AS technology, '' AS kind,
         stack(4, 'cost_per_car', 'EUR per car and year', cost_delta_eur_per_bev,
                  'system_cost', 'billion EUR a year', objective_meur / 1000,
                  'emissions', 'Mt a year', emissions_mt,
                  'cap_price', 'EUR/t', cap_price_eur_per_t) AS (measure, unit, value)
  FROM results
  WHERE design_id IS NULL
  UNION ALL
  SELECT variant, setting, fleet, strategy, sampling, profiles, sample, scenario_id, country, '', '',
         stack(2, 'price', 'EUR/MWh', load_weighted_eur_per_mwh, 'share_price', 'EUR/MWh', share_price_eur_per_mwh)
  FROM prices
  WHERE design_id IS NULL
  UNION ALL
  SELECT variant, setting, fleet, strategy, sampling, profiles, sample, scenario_id, '*', '', '', 'price', 'EUR/MWh',
         try_divide(sum(load_weighted_eur_per_mwh * load_gwh), sum(load_gwh))
  FROM prices
  WHERE design_id IS NULL
  GROUP BY variant, setting, fleet, strategy, sampling, profiles, sample, scenario_id
  UNION ALL
  SELECT variant, setting, fleet, strategy, sampling, profiles, sample, scenario_id,
         coalesce(try_element_at(other_countries, array(variant, setting)), shown_country), technology, kind,
         'capacity', unit, value
  FROM shown_capacities
  WHERE design_id IS NULL
  UNION ALL
  SELECT variant, setting, fleet, strategy, sampling, profiles, sample, scenario_id, country,
         if(car_group LIKE '%/%', substring_index(car_group, '/', 1), 'bev'), car_group,
         stack(3, 'net_payment', 'EUR per car and year', net_eur_per_bev,
                  'tariff_bill', 'EUR per car and year', tariff_eur_per_bev,
                  -- The peak of controlled cars can differ between equally cheap solutions.
                  'charging_peak', 'GW',
                  if(tariff_eur_per_bev IS NOT NULL OR car_group RLIKE '(^|/)uncontrolled$', peak_charging_gw, NULL))
  FROM (
    -- Each country, and all together as *. The peaks of several do not add up.
    SELECT variant, setting, fleet, strategy, sampling, profiles, sample, scenario_id, place AS country, car_group,
           sum(net_eur_per_bev * group_cars) / sum(group_cars) AS net_eur_per_bev,
           sum(tariff_eur_per_bev * group_cars) / sum(group_cars) AS tariff_eur_per_bev,
           if(count(*) = 1, max(peak_charging_gw), NULL) AS peak_charging_gw
    FROM drivers LATERAL VIEW explode(array(country, '*')) AS place
    WHERE design_id IS NULL
    GROUP BY ALL
  )
)
SELECT variant, setting, fleet, strategy, profiles, sample, scenario_id, measure, country, technology, kind, unit, value,
       avg(value) OVER samples AS mean, min(value) OVER samples AS low, max(value) OVER samples AS high, sampling
FROM measured
WHERE value IS NOT NULL
  AND (country IN ('', coalesce(try_element_at(other_countries, array(variant, setting)), shown_country))
    OR measure = 'share_price')
WINDOW samples AS (PARTITION BY variant, setting, fleet, strategy, sampling, profiles, measure, country, technology, kind)
ORDER BY variant, setting, fleet, strategy, sampling, profiles, measure, country, technology, kind, sample;
