-- The mixes of the references, which have no cars: the power that each technology can deliver, and its yearly output.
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

-- The sums over the components of a PyPSA network, and over all countries or buses where * is shown, without their trade.
CREATE OR REPLACE TEMPORARY VIEW shown_energy AS
SELECT variant, setting, fleet, strategy, sampling, profiles, sample, scenario_id, design_id, technology, quantity,
       sum(gwh) AS gwh, sum(delta_gwh) AS delta_gwh
FROM energy
WHERE coalesce(try_element_at(other_countries, array(variant, setting)), shown_country) IN (country, if(technology = 'interconnector', country, '*'))
GROUP BY ALL;

SELECT variant, setting, scenario_id, 'capacity' AS mix, technology, unit, value
FROM shown_capacities
WHERE strategy = 'none' AND kind = 'out' AND design_id IS NULL
UNION ALL
SELECT variant, setting, scenario_id, 'generation', technology, 'TWh a year', gwh / 1000
FROM shown_energy
WHERE strategy = 'none' AND quantity = 'out' AND design_id IS NULL
ORDER BY variant, mix, setting, technology;
