-- The mixes of the references, which have no cars: the power that each technology can deliver, and its yearly output.
DECLARE OR REPLACE VARIABLE shown_country STRING = 'DE';
-- Where a setting's cars are elsewhere, as in map(array('base', 'france'), 'FR'): by variant and setting.
DECLARE OR REPLACE VARIABLE other_countries MAP<ARRAY<STRING>, STRING> = map();

SELECT variant, setting, scenario_id, 'capacity' AS mix, technology, unit, value
FROM capacities
WHERE strategy = 'none' AND kind = 'out' AND design_id IS NULL
  AND country = coalesce(try_element_at(other_countries, array(variant, setting)), shown_country)
UNION ALL
SELECT variant, setting, scenario_id, 'generation', technology, 'TWh a year', gwh / 1000
FROM energy
WHERE strategy = 'none' AND quantity = 'out' AND design_id IS NULL
  AND country = coalesce(try_element_at(other_countries, array(variant, setting)), shown_country)
ORDER BY variant, mix, setting, technology;
